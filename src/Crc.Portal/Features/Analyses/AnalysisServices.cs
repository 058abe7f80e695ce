namespace Crc.Portal.Features.Analyses;

internal static class AnalysisServices
{
    public static IServiceCollection AddAnalyses(this IServiceCollection services) => services;
}
