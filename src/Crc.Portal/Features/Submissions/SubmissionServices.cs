namespace Crc.Portal.Features.Submissions;

internal static class SubmissionServices
{
    public static IServiceCollection AddSubmissions(this IServiceCollection services) => services;
}
