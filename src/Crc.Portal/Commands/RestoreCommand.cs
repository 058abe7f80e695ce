using System.CommandLine;
using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Backup;
using Crc.Data.Storage;
using Crc.Portal.Hosting;

namespace Crc.Portal.Commands;

internal sealed class RestoreCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = T("An archive from crc backup, of either database.") };
    private readonly InstallationOptions installation;

    public RestoreCommand()
        : base("restore", T("Fill an empty installation from a backup. This also moves one from SQLite to PostgreSQL, or back."))
    {
        Add(file);
        installation = new InstallationOptions(this);
        SetAction(RunAsync);
    }

    private Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var terminal = new Terminal(parsed);
        var settings = installation.Settings(parsed);
        var path = parsed.GetRequiredValue(file);
        return InstallationTask.RunAsync(settings, terminal, cause => T($"The backup cannot be restored: {cause}."), async () =>
        {
            if (!File.Exists(path))
            {
                return new WordedRefusal(T($"There is no file '{path}'. Check the path."));
            }

            await using var archive = File.OpenRead(path);
            var backup = BackupReader.Open(archive);
            if (backup.IsRefused)
            {
                return backup.Refusal;
            }

            using var folder = InstallationTask.Occupy(settings);
            return await InstallationTask.WithServicesAsync(
                settings, services => RestoreAsync(backup.Value, services, new KeyRing(settings.KeysFolder), terminal, cancellation));
        });
    }

    private static async Task<Refusal?> RestoreAsync(
        BackupReader backup, IServiceProvider services, KeyRing ring, Terminal terminal, CancellationToken cancellation)
    {
        var db = services.GetRequiredService<PortalDb>();
        if (await backup.RestoreAsync(db, cancellation) is { } refusal)
        {
            return refusal;
        }

        var keysRefusal = AddKeys(backup, ring);

        // Whatever happened after the backup is gone from the trail as well, so each study's trail must show the gap.
        var audit = services.GetRequiredService<AuditTrail>();
        foreach (var studyId in db.Studies.Select(study => (Guid?)study.Id).ToList().Append(null))
        {
            audit.Record(new BackupEvent.Restored(backup.Manifest.CreatedAt), studyId);
        }

        await db.SaveChangesAsync(cancellation);
        await terminal.Output.WriteLineAsync(Confirmation(backup.Manifest));
        terminal.Note(T("Whatever was closed, withdrawn, erased or disabled since then is back. Do that again."));
        if ((keysRefusal ?? await ring.CheckAsync(db)) is { } wrongRing)
        {
            terminal.Note(Sentences(T("The portal cannot start yet."), wrongRing.InWords()));
        }

        return null;
    }

    /// <summary>No key that is there is replaced.</summary>
    private static Refusal? AddKeys(BackupReader backup, KeyRing ring)
    {
        foreach (var key in backup.Keys)
        {
            using var content = key.Open();
            if (ring.Folder.TryAdd(key.Name, content.CopyTo) is { } fault)
            {
                return fault.ToRefusal();
            }
        }

        return null;
    }

    private static string Confirmation(BackupManifest backup)
    {
        var studies = backup.CountStudies();
        var time = Format.Time(backup.CreatedAt);
        return Plural(studies, $"Restored {studies:N0} study as of {time}.", $"Restored {studies:N0} studies as of {time}.");
    }
}
