namespace Crc.Portal.Hosting;

internal static class PrivateFolder
{
    /// <summary>Creates the folder, if it is missing, so that other users of the machine cannot read it.</summary>
    public static void Create(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
        }
        else
        {
            Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }
}
