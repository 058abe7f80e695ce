using System.Runtime;

namespace Crc.Portal.Commands;

/// <summary>
/// A short command spends much of its time compiling, even when it is precompiled, because ReadyToRun leaves out LINQ and the
/// collections over value types. The runtime can note which methods a run needed, and compile them ahead on a spare core in the next
/// run. The profile names methods only, and holds nothing from the user's files.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly string shared;

    // The runtime writes a profile in place, so two commands at once would tear a shared one. Each works on its own copy.
    private readonly string own;

    private StartupProfile(string path)
    {
        shared = path;
        own = $"{path}.{Guid.NewGuid():N}";
    }

    /// <summary>Replays the command's last profile in the folder, and records the next one until disposed.</summary>
    public static StartupProfile Start(string folder, string command)
    {
        var profile = new StartupProfile(Path.Combine(folder, $"{command}.jitprofile"));
        if (File.Exists(profile.shared))
        {
            Attempt(() => File.Copy(profile.shared, profile.own));
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(profile.own));

        // The runtime has read the copy by now, and a command that is killed should leave nothing behind.
        Attempt(() => File.Delete(profile.own));
        return profile;
    }

    public void Dispose()
    {
        // Starting no profile ends the recording and writes it.
        ProfileOptimization.StartProfile(null);
        if (File.Exists(own))
        {
            Attempt(() => File.Move(own, shared, overwrite: true));
        }
    }

    private static void Attempt(Action fileOperation)
    {
        try
        {
            fileOperation();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // In a read-only installation the command runs as it would without a profile.
        }
    }
}
