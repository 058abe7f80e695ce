using System.Xml;
using System.Xml.Linq;

namespace Crc.Portal.Hosting.Keys;

/// <summary>The files of a key ring. Nothing here replaces or removes one.</summary>
internal sealed class KeyFolder(string path)
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const UnixFileMode OthersRead = UnixFileMode.GroupRead | UnixFileMode.OtherRead;
    private const UnixFileMode OthersEnter = UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public string FullPath { get; } = Path.GetFullPath(path);

    /// <summary>The folder is listed only when the result is read, so that a backup includes a key that was added while it ran.</summary>
    public IEnumerable<string> ListFiles()
    {
        foreach (var file in Directory.GetFiles(FullPath, "*.xml"))
        {
            yield return file;
        }
    }

    /// <param name="documents">The text of each file. One that is damaged or half copied is no key, and is left out.</param>
    /// <returns>Null if the folder holds at least one key, and all of its files could be read.</returns>
    public KeyRingFault? TryRead(out HashSet<string> documents)
    {
        documents = [];
        var reading = FullPath;
        try
        {
            foreach (var file in ListFiles())
            {
                reading = file;
                if (File.ReadAllText(file) is var text && IsXml(text))
                {
                    documents.Add(text);
                }
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return failure switch
            {
                DirectoryNotFoundException => new(KeyRingFaultKind.Missing, FullPath),
                UnauthorizedAccessException => new(KeyRingFaultKind.PermissionDenied, reading),
                _ => new(KeyRingFaultKind.Unreadable, reading),
            };
        }

        var hasFiles = reading != FullPath;
        return documents.Count > 0 ? null : new(hasFiles ? KeyRingFaultKind.DoesNotOpenDatabase : KeyRingFaultKind.Missing, FullPath);
    }

    /// <summary>The file gets its name only when it is whole and on the disk. If the name is taken, nothing is written.</summary>
    public KeyRingFault? TryAdd(string name, Action<Stream> write)
    {
        var file = Path.Combine(FullPath, Path.GetFileName(name));
        try
        {
            if (!File.Exists(file))
            {
                PrivateFolder.Create(FullPath);
                WriteWhole(file, write);
            }

            return null;
        }
        catch (UnauthorizedAccessException)
        {
            return new(KeyRingFaultKind.PermissionDenied, FullPath);
        }
    }

    private static bool IsXml(string text)
    {
        try
        {
            return XDocument.Parse(text).Root is not null;
        }
        catch (XmlException)
        {
            return false;
        }
    }

    private void WriteWhole(string file, Action<Stream> write)
    {
        var partial = $"{file}.{Guid.NewGuid():N}.partial";
        var sharing = FileShare.Read | FileShare.Delete;
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, Share = sharing };
        if (!OperatingSystem.IsWindows())
        {
            // The portal's own user must be able to read a key that root adds. A private folder still keeps everybody else out.
            var isPrivate = (File.GetUnixFileMode(FullPath) & OthersEnter) == 0;
            options.UnixCreateMode = Environment.IsPrivilegedProcess && isPrivate ? OwnerOnly | OthersRead : OwnerOnly;
        }

        using var output = new FileStream(partial, options);
        try
        {
            write(output);
            output.Flush(flushToDisk: true);
            File.Move(partial, file);

            // The new name must reach the disk too, before anything is encrypted with the key.
            output.Flush(flushToDisk: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
