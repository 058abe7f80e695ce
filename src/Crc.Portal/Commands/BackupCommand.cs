using System.CommandLine;
using Crc.Analysis;
using Crc.Data.Backup;
using Crc.Data.Storage;
using Crc.Portal.Hosting;

namespace Crc.Portal.Commands;

internal sealed class BackupCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = T("The archive to write. It must not exist yet.") };
    private readonly InstallationOptions installation;

    private readonly Option<bool> withKeys = new("--with-keys")
    {
        Description = T("Put the key ring in too, for a move. Whoever has that archive can read every list in it."),
    };

    public BackupCommand()
        : base("backup", T("Write the whole installation to one archive. The portal can go on running."))
    {
        Add(file);
        installation = new InstallationOptions(this);
        Add(withKeys);
        SetAction(RunAsync);
    }

    private Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var settings = installation.Settings(parsed);
        var ring = new KeyRing(settings.KeysFolder);
        return InstallationTask.RunAsync(
            settings,
            new Terminal(parsed),
            cause => T($"The backup cannot be written: {cause}."),
            () => InstallationTask.OnExistingAsync(
                settings, services => BackUpAsync(parsed, services.GetRequiredService<PortalDb>(), ring, cancellation)));
    }

    private async Task<Refusal?> BackUpAsync(ParseResult parsed, PortalDb db, KeyRing ring, CancellationToken cancellation)
    {
        var path = parsed.GetRequiredValue(file);
        var hasKeys = parsed.GetValue(withKeys);
        if (path == "" || Path.Exists(path))
        {
            return new WordedRefusal(T($"'{path}' exists already, and a backup replaces nothing. Choose another name."));
        }

        if (hasKeys && await ring.CheckAsync(db) is { } wrongRing)
        {
            return wrongRing;
        }

        var backup = await WriteWholeAsync(
            path, output => BackupWriter.WriteAsync(db, output, hasKeys ? ring.Folder.ListFiles() : [], DateTime.UtcNow, cancellation));
        if (!backup.IsRefused)
        {
            var terminal = new Terminal(parsed);
            await terminal.Output.WriteLineAsync(Confirmation(backup.Value, path));
            terminal.Note(hasKeys
                ? T("It holds the key ring, so whoever has it can read every list. Delete it once it has served.")
                : KeyRingReminder(ring));
        }

        return backup.Refusal;
    }

    private static string Confirmation(BackupManifest backup, string path)
    {
        var studies = backup.CountStudies();
        var time = Format.Time(backup.CreatedAt);
        return Plural(
            studies, $"Backed up {studies:N0} study as of {time} to {path}.", $"Backed up {studies:N0} studies as of {time} to {path}.");
    }

    /// <summary>A backup does not need --keys, so the portal's own ring may be somewhere other than this one.</summary>
    private static string KeyRingReminder(KeyRing ring) => Sentences(
        T("It does not hold the key ring, and is useless without it."),
        Directory.Exists(ring.Folder.FullPath)
            ? T($"Keep a copy of {ring.Folder.FullPath} in another place.")
            : T("Keep a copy of the folder that the portal's --keys names in another place."));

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
