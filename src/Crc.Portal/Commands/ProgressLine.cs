using System.Diagnostics;
using Crc.Analysis.Concurrency;

namespace Crc.Portal.Commands;

/// <summary>Shows on standard error how far long work has come. Work that ends within moments shows nothing.</summary>
internal static class ProgressLine
{
    private const int PercentInStep = 10;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    public static T Show<T>(Terminal terminal, Func<Workload, T> run)
    {
        var (started, shown, gate) = (Stopwatch.GetTimestamp(), 0, new Lock());
        void Report(double done)
        {
            var percent = (int)(100 * done) / PercentInStep * PercentInStep;
            lock (gate)
            {
                if (percent > shown && percent < 100 && Stopwatch.GetElapsedTime(started) > Patience)
                {
                    terminal.Note($"{shown = percent}% done. Ctrl+C stops it.");
                }
            }
        }

        return run(new Workload(Report));
    }
}
