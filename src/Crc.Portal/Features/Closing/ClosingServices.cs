using Crc.Data.Closing;
using Crc.Portal.Features.Erasure;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Closing;

internal static class ClosingServices
{
    public static IServiceCollection AddClosing(this IServiceCollection services) => services
        .AddScoped<StudyClosing>()
        .AddScoped<StudyRetirement>()
        .AddScoped<DeletionNotice>()
        .AddScoped<PersonErasure>()
        .AddScoped<Retention>()
        .AddScoped<RetentionKeeper>()
        .AddScoped<ClosingNotices>()
        .Configure<MvcOptions>(mvc =>
        {
            mvc.Filters.Add<ArchiveFilter>();
            mvc.Filters.Add<SupersededFilter>();
        });
}
