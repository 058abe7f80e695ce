using Crc.Analysis;

namespace Crc.Portal.Hosting.Keys;

/// <summary>Why the key ring cannot be used.</summary>
/// <param name="Path">The folder, or the file in it that is at fault.</param>
internal sealed record KeyRingFault(KeyRingFaultKind Kind, string Path)
{
    public Refusal ToRefusal() => new WordedRefusal(Sentences(Describe(), Remedy(), T("No new key was made.")));

    private string Describe() => Kind switch
    {
        KeyRingFaultKind.Missing => T($"The key ring is missing from {Path}, and the database cannot be read without it."),
        KeyRingFaultKind.PermissionDenied => T($"Permission denied: the user {Environment.UserName} may not use the key ring at {Path}."),
        KeyRingFaultKind.Unreadable => T($"The key ring at {Path} cannot be read. Check its disk or mount."),
        _ => T($"The key ring in {Path} does not open this database: it is another's, damaged, or a copy from before a rotation."),
    };

    private string Remedy() => Kind == KeyRingFaultKind.PermissionDenied
        ? T("Make that user the owner of the folder and of every file in it.")
        : T("Put this installation's key files there, or name their folder with --keys.");
}

internal enum KeyRingFaultKind
{
    /// <summary>The folder is gone, or lacks a key that it had.</summary>
    Missing,
    PermissionDenied,
    Unreadable,
    DoesNotOpenDatabase,
}
