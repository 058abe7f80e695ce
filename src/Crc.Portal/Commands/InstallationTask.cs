using System.Data.Common;
using System.Net.Sockets;
using Crc.Analysis;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;

namespace Crc.Portal.Commands;

/// <summary>What the commands that open an installation share: the ways in which that can fail become plain messages.</summary>
internal static class InstallationTask
{
    /// <param name="wordFailure">Says that the task failed, given the system's own account of a failed file or socket.</param>
    /// <returns>The exit code.</returns>
    public static async Task<int> RunAsync(
        PortalSettings settings, Terminal terminal, Func<string, string> wordFailure, Func<Task<Refusal?>> task)
    {
        try
        {
            return (SettingChecks.Check(settings) ?? await task()) is { } refusal ? terminal.Refuse(refusal) : Terminal.Success;
        }
        catch (StartupException failure)
        {
            return terminal.Refuse(failure.Refusal);
        }
        catch (Exception failure) when ((failure as DbException ?? failure.InnerException as DbException) is { } cause)
        {
            var message = T($"The database cannot be used: {cause.Message.TrimEnd('.')}. Check --database and --data.");
            return terminal.Refuse(new WordedRefusal(message));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or SocketException)
        {
            var message = Sentences(wordFailure(failure.Message.TrimEnd('.')), T("Check the addresses and paths given."));
            return terminal.Refuse(new WordedRefusal(message));
        }
    }

    /// <summary>Keeps other processes off a SQLite installation: its scheduler would take their running jobs for crashed ones.</summary>
    public static IDisposable? Occupy(PortalSettings settings)
    {
        if (settings.Database is not null)
        {
            return null;
        }

        PrivateFolder.Create(settings.DataFolder);
        var path = Path.Combine(settings.DataFolder, "portal.lock");
        try
        {
            return File.Open(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new StartupException(
                new WordedRefusal(T($"A portal is running on {settings.DataFolder}. Stop it first, or choose another --data.")));
        }
    }

    /// <summary>For a task that may run beside the portal: it upgrades nothing and creates nothing.</summary>
    public static async Task<Refusal?> OnExistingAsync(PortalSettings settings, Func<IServiceProvider, Task<Refusal?>> task) =>
        settings.Database is null && !File.Exists(SqliteDb.FileIn(settings.DataFolder))
            ? new WordedRefusal(
                T($"There is no installation in {Path.GetFullPath(settings.DataFolder)}. Name it with --data or --database."))
            : await WithServicesAsync(settings, task);

    public static async Task<Refusal?> WithServicesAsync(PortalSettings settings, Func<IServiceProvider, Task<Refusal?>> task)
    {
        await using var app = PortalHost.Build(settings);
        await using var scope = app.Services.CreateAsyncScope();
        return await task(scope.ServiceProvider);
    }
}
