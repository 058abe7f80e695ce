using System.CommandLine;
using Crc.Analysis;
using Crc.Data.Encryption;
using Crc.Data.Storage;
using Crc.Portal.Hosting;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Commands;

internal sealed class RotateKeysCommand : Command
{
    private readonly InstallationOptions installation;

    public RotateKeysCommand()
        : base("rotate-keys", T("Add a key to the key ring, and move the database to it. The portal can go on running."))
    {
        installation = new InstallationOptions(this);
        SetAction((parsed, _) => RunAsync(parsed));
    }

    private Task<int> RunAsync(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        var settings = installation.Settings(parsed);
        var ring = new KeyRing(settings.KeysFolder);
        return InstallationTask.RunAsync(
            settings,
            terminal,
            cause => T($"The keys cannot be rotated: {cause}."),
            () => InstallationTask.OnExistingAsync(settings, services => RotateAsync(services, ring, terminal)));
    }

    private static async Task<Refusal?> RotateAsync(IServiceProvider services, KeyRing ring, Terminal terminal)
    {
        // A portal of another version may be running, and might not notice the new key.
        var db = services.GetRequiredService<PortalDb>();
        if (!(await db.Database.GetAppliedMigrationsAsync()).SequenceEqual(db.Database.GetMigrations()))
        {
            return new WordedRefusal(T("This version of the portal has not set up that database. Start it there once, and then rotate."));
        }

        var rotated = await ring.RotateAsync(db, ActivatorUtilities.CreateInstance<KeyRotation>(services));
        if (rotated.IsRefused)
        {
            return rotated.Refusal;
        }

        var studies = rotated.Value;
        await terminal.Output.WriteLineAsync(Plural(
            studies, $"Added a key, and moved {studies:N0} open study to it.", $"Added a key, and moved {studies:N0} open studies to it."));
        terminal.Note(T($"""
            Copy {ring.Folder.FullPath} to its safe place again, and to any node that has its own copy: earlier copies do not open the
            database any more. Keep the earlier keys in it, because earlier backups need them.
            """));
        return null;
    }
}
