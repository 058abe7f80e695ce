using System.Diagnostics;

namespace Crc.Benchmarks;

/// <param name="PeakBytes">The largest working set that was seen.</param>
internal sealed record ProcessCost(TimeSpan Time, long PeakBytes);

/// <summary>Runs the launcher as a user would, so that a figure includes start-up. Benchmarks run from the repository's root.</summary>
internal static class CrcProcess
{
    public const string ThisCheckout = ".";

    public static string Run(params string[] arguments)
    {
        using var process = Start(ThisCheckout, arguments);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        ThrowIfFailed(process);
        return output;
    }

    public static ProcessCost Measure(string[] arguments, string checkout = ThisCheckout)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(checkout, arguments);
        process.BeginOutputReadLine();
        var peak = 0L;
        while (!process.WaitForExit(TimeSpan.FromMilliseconds(50)))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        ThrowIfFailed(process);
        return new ProcessCost(clock.Elapsed, peak);
    }

    private static Process Start(string checkout, string[] arguments) =>
        Process.Start(new ProcessStartInfo(Path.GetFullPath(Path.Combine(checkout, "crc")), arguments) { RedirectStandardOutput = true })
        ?? throw new InvalidOperationException("The launcher did not start.");

    private static void ThrowIfFailed(Process process)
    {
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"crc ended with exit code {process.ExitCode}.");
        }
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended since we last looked.
            return 0;
        }
    }
}
