using Crc.Data.Closing;

namespace Crc.Portal.Features.Closing;

internal static class ClosingServices
{
    public static IServiceCollection AddClosing(this IServiceCollection services) => services
        .AddScoped<StudyClosing>()
        .AddScoped<PersonErasure>()
        .AddScoped<Retention>()
        .AddScoped<RetentionKeeper>()
        .AddScoped<ClosingNotices>();
}
