using System.CommandLine;
using Crc.Analysis;
using Crc.Data.Backup;
using Crc.Data.Storage;
using Crc.Portal.Hosting;

namespace Crc.Portal.Commands;

internal sealed class BackupCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = "The archive to write. It must not exist yet." };
    private readonly InstallationOptions installation;

    private readonly Option<bool> withKeys = new("--with-keys")
    {
        Description = "Put the key ring in too, for a move. Whoever has that archive can read every list in it.",
    };

    public BackupCommand()
        : base("backup", "Write the whole installation to one archive. The portal can go on running.")
    {
        Add(file);
        installation = new InstallationOptions(this);
        Add(withKeys);
        SetAction(RunAsync);
    }

    public static string Describe(BackupManifest backup) =>
        $"{Crc.Analysis.OldFormat.Counted(backup.RowsOf(nameof(PortalDb.Studies)), "study", "studies")} as of {Format.Time(backup.CreatedAt)}";

    private Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var (terminal, settings) = (new Terminal(parsed), installation.Settings(parsed));
        return InstallationTask.RunAsync(settings, terminal, "The backup cannot be written", () => InstallationTask.OnExistingAsync(
            settings, services => BackUpAsync(parsed, services.GetRequiredService<PortalDb>(), new(settings.KeysFolder), cancellation)));
    }

    private async Task<Refusal?> BackUpAsync(ParseResult parsed, PortalDb db, KeyRing ring, CancellationToken cancellation)
    {
        var (terminal, path, hasKeys) = (new Terminal(parsed), parsed.GetRequiredValue(file), parsed.GetValue(withKeys));
        if (path == "" || Path.Exists(path))
        {
            return new Refusal($"'{path}' exists already, and a backup replaces nothing. Choose another name.");
        }

        if (hasKeys && await ring.CheckAsync(db) is { } wrongRing)
        {
            return wrongRing;
        }

        var backup = await WriteWholeAsync(
            path, output => BackupWriter.WriteAsync(db, output, hasKeys ? ring.Files : [], DateTime.UtcNow, cancellation));
        if (!backup.IsRefused)
        {
            await terminal.Output.WriteLineAsync($"Backed up {Describe(backup.Value)} to {path}.");

            // A backup does not need --keys, so the portal's own ring may be somewhere else.
            var where = Directory.Exists(ring.Folder) ? ring.Folder : "the folder that the portal's --keys names";
            terminal.Note(hasKeys
                ? "It holds the key ring, so whoever has it can read every list. Delete it once it has served."
                : $"It does not hold the key ring, and is useless without it. Keep a copy of {where} in another place.");
        }

        return backup.Refusal;
    }

    /// <summary>The file gets its name only when it is complete and on the disk, and only its owner can read it.</summary>
    private static async Task<Outcome<BackupManifest>> WriteWholeAsync(string path, Func<Stream, Task<Outcome<BackupManifest>>> write)
    {
        var partial = $"{path}.{Environment.ProcessId}.partial";
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, Share = FileShare.Delete };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        await using var output = new FileStream(partial, options);
        try
        {
            var backup = await write(output);
            if (!backup.IsRefused)
            {
                output.Flush(flushToDisk: true);
                File.Move(partial, path);
            }

            return backup;
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
