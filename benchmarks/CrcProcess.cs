using System.Diagnostics;

namespace Crc.Benchmarks;

/// <summary>Runs the launcher as a user would, so that a figure includes start-up. Benchmarks run from the repository's root.</summary>
internal static class CrcProcess
{
    public static string Run(params string[] arguments)
    {
        var start = new ProcessStartInfo(Path.GetFullPath("crc"), arguments) { RedirectStandardOutput = true };
        using var process = Process.Start(start) ?? throw new InvalidOperationException("The launcher did not start.");
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"crc ended with exit code {process.ExitCode}.");
    }
}
