using Crc.Data.Accounts;

namespace Crc.Portal.Features.Accounts;

internal static class AccountServices
{
    public static IServiceCollection AddAccounts(this IServiceCollection services) => services
        .AddScoped<Invitations>()
        .AddScoped<InvitationDelivery>()
        .AddScoped<AccountAdministration>()
        .AddScoped<PasswordResets>()
        .AddScoped<SecondFactors>()
        .AddScoped<Guesses>()
        .AddScoped<OwnerCheck>()
        .AddScoped<OwnSessions>()
        .AddScoped<ProviderLinks>()
        .AddSingleton<AccountMail>()
        .AddSingleton<ResetRequests>()
        .AddHostedService(provider => provider.GetRequiredService<ResetRequests>());
}
