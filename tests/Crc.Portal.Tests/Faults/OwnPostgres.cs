using System.Diagnostics;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Faults;

/// <summary>A server that no other test class uses, so that it can be crashed. It starts when it is first needed.</summary>
public sealed class OwnPostgres : IAsyncDisposable
{
    private static readonly string Script = Path.Combine(Checkout.Root, "tests", "prerequisites.sh");

    // Not the user's temporary folder: on macOS that is too long a path for a socket.
    private readonly string folder = $"/tmp/crc-faults.{Guid.NewGuid():N}";

    public async ValueTask DisposeAsync()
    {
        if (Directory.Exists(folder))
        {
            await CrashAsync();
            Directory.Delete(folder, recursive: true);
        }
    }

    internal async Task<string> CreateDatabaseAsync()
    {
        Prerequisite.Require("CRC_TEST_POSTGRES", "PostgreSQL");
        if (!Directory.Exists(folder))
        {
            Directory.CreateDirectory(folder);
            await RunAsync("start_postgres");
        }
        else if (!File.Exists($"{folder}/postgres/data/postmaster.pid"))
        {
            // An earlier test failed before it could start the server again.
            await ResumeAsync();
        }

        // A pooled connection for making databases would not survive a crash.
        var server = $"Host={folder}/postgres;Username=crc;Database=postgres;Pooling=false";
        return await TestPostgres.CreateDatabaseAsync(server) + ";Pooling=true";
    }

    internal Task CrashAsync() => RunAsync("stop_postgres");

    internal Task ResumeAsync() => RunAsync("resume_postgres");

    /// <param name="password">What the script finds in CRC_DB_PASSWORD.</param>
    internal Task RunFileAsync(string database, string file, string password) =>
        RunAsync("run_sql_file", [database, file], ("CRC_DB_PASSWORD", password));

    private Task RunAsync(string function) => RunAsync(function, [folder]);

    private async Task RunAsync(string function, string[] arguments, params (string Name, string Value)[] variables)
    {
        const string Command = """. "$0" && choose_postgres "$1" && "${@:2}" """;
        var start = new ProcessStartInfo("bash", ["-c", Command, Script, folder, function, .. arguments]);
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        using var shell = Process.Start(start)!;
        await shell.WaitForExitAsync();
        Assert.Equal(0, shell.ExitCode);
    }
}
