using System.Collections.Concurrent;
using Crc.Tests.Support;

[assembly: AssemblyFixture(typeof(Portals))]

namespace Crc.Tests.Support;

/// <summary>One running portal for each database, shared by all tests. Each test keeps to a study and accounts of its own.</summary>
public sealed class Portals : IAsyncDisposable
{
    private readonly ConcurrentDictionary<Database, Lazy<Task<TestPortal>>> started = new();

    public async ValueTask DisposeAsync()
    {
        foreach (var start in started.Values.Where(start => start.Value.IsCompletedSuccessfully))
        {
            await (await start.Value).DisposeAsync();
        }
    }

    internal Task<TestPortal> OnAsync(Database database) =>
        started.GetOrAdd(database, _ => new(() => TestPortal.StartAsync(database))).Value;
}
