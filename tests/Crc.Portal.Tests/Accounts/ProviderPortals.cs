using System.Collections.Concurrent;
using Crc.Portal.Configuration;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Accounts;

/// <summary>A portal on each database that offers these providers. Only the hospital's is trusted for a second factor.</summary>
public sealed class ProviderPortals : IAsyncLifetime
{
    private readonly ConcurrentDictionary<Database, Task<TestPortal>> started = new();

    private TestProvider city = null!;
    private TestProvider impostor = null!;
    private TestProvider mistyped = null!;

    internal TestProvider Hospital { get; private set; } = null!;

    /// <summary>For the one test that takes a provider down.</summary>
    internal TestProvider Frail { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Hospital = await TestProvider.StartAsync("hospital", "Hospital");
        Frail = await TestProvider.StartAsync("frail", "Frail");
        city = await TestProvider.StartAsync("city", "City");
        mistyped = await TestProvider.StartAsync("mistyped", "Mistyped");
        impostor = await TestProvider.StartAsync("impostor", "Impostor", issuer: Hospital.Address);
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var start in started.Values.Where(start => start.IsCompletedSuccessfully))
        {
            await (await start).DisposeAsync();
        }

        foreach (var provider in new[] { Hospital, Frail, city, mistyped, impostor })
        {
            await provider.DisposeAsync();
        }
    }

    internal Task<TestPortal> OnAsync(Database database) =>
        started.GetOrAdd(database, _ => TestPortal.StartAsync(database, change: Offer));

    private PortalSettings Offer(PortalSettings settings) => settings with
    {
        Providers =
        [
            Hospital.Settings with { SecondFactorValues = ["mfa"] },
            city.Settings,
            Frail.Settings,
            impostor.Settings,
            mistyped.Settings with { ClientSecret = "another" },
        ],
    };
}
