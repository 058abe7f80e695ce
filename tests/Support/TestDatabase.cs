using System.Reflection;
using Npgsql;
using Xunit.Sdk;
using Xunit.v3;

namespace Crc.Tests.Support;

public enum Database
{
    Sqlite,
    Postgres,
}

/// <summary>Runs a theory once on each database.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class BothDatabasesAttribute : DataAttribute
{
    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(MethodInfo testMethod, DisposalTracker disposalTracker) =>
        new([new TheoryDataRow<Database>(Database.Sqlite), new TheoryDataRow<Database>(Database.Postgres)]);

    public override bool SupportsDiscoveryEnumeration() => true;
}

/// <summary>Empty databases on the throw-away server that <c>./crc test</c> starts.</summary>
internal static class TestPostgres
{
    public static async Task<string> CreateDatabaseAsync(string? server = null)
    {
        server ??= Prerequisite.Require("CRC_TEST_POSTGRES", "PostgreSQL");
        var name = $"crc_{Guid.NewGuid():N}";
        await using var connection = new NpgsqlConnection(server);
        await connection.OpenAsync();
        await using var create = new NpgsqlCommand($"CREATE DATABASE {name}", connection);
        await create.ExecuteNonQueryAsync();

        // Idle connections outlive a test's portal, and the server takes only so many.
        return new NpgsqlConnectionStringBuilder(server) { Database = name, ConnectionIdleLifetime = 10 }.ToString();
    }
}
