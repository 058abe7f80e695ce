using Crc.Portal.Configuration;
using Crc.Portal.Tests.Commands;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Storage;

/// <summary>
/// The backups in Released, with their key rings, were made by an earlier version from studies of invented people. They are never
/// made again: what that version stored must open, whole, in every later one.
/// </summary>
internal static class ReleasedBackup
{
    /// <summary>Three studies that went from lists to reports.</summary>
    public const string ThreeStudies = "0.1.0.zip";

    /// <summary>Every kind of analysis, warning and report. <see cref="ReleasedAnswers"/> has what version 0.1.0 made of it.</summary>
    public const string EveryKind = "0.1.0-every-kind.zip";

    public static string PathOf(string file) => Path.Combine(Checkout.Root, "tests", "Crc.Portal.Tests", "Storage", "Released", file);

    public static async Task<TestPortal> RestoreAsync(string backup, Database database, ScratchFolder folder)
    {
        var postgres = database == Database.Postgres ? await TestPostgres.CreateDatabaseAsync() + ";Max Auto Prepare=20" : null;
        string[] target = postgres is null ? [] : ["--database", postgres];
        var run = await CommandRun.OfAsync(["restore", PathOf(backup), "--data", folder.Path, .. target]);
        Assert.True(run.ExitCode == 0, run.Error);
        return await TestPortal.OpenAsync(new PortalSettings(folder.Path, TestPortal.AnyPort) { Database = postgres });
    }
}
