using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Linkage.Review;
using Crc.Portal.Features.Checks;
using Crc.Portal.Jobs;

namespace Crc.Portal.Features.Linkage;

internal static class LinkageServices
{
    public static IServiceCollection AddLinkage(this IServiceCollection services) => services
        .AddScoped<StudyLinker>()
        .AddScoped<LinkageRuns>()
        .AddScoped<LinkageCautions>()
        .AddScoped<DecisionLog>()
        .AddScoped<ReviewDesk>()
        .AddScoped<Corrections>()
        .AddScoped<CheckRequests>()
        .AddScoped<CheckAnswers>()
        .AddScoped<CheckNotices>()
        .AddKeyedScoped<IJobWork, LinkageJob>(LinkageJob.Kind);
}
