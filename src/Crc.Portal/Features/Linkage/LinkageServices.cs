namespace Crc.Portal.Features.Linkage;

internal static class LinkageServices
{
    public static IServiceCollection AddLinkage(this IServiceCollection services) => services;
}
