using Crc.Portal.Configuration;

namespace Crc.Portal.Jobs;

internal static class JobSetup
{
    public static IServiceCollection AddJobs(this IServiceCollection services, PortalSettings settings)
    {
        services.AddScoped<JobQueue>().AddScoped<JobRunner>().AddSingleton<JobScheduler>().AddSingleton<JobMetrics>();
        return settings.Role == NodeRole.Web
            ? services
            : services.AddHostedService(provider => provider.GetRequiredService<JobScheduler>());
    }
}
