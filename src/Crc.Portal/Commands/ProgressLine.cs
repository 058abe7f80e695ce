using System.Diagnostics;
using Crc.Analysis.Concurrency;

namespace Crc.Portal.Commands;

/// <summary>Shows on standard error how far long work has come. Work that ends within moments shows nothing.</summary>
internal static class ProgressLine
{
    private const int PercentInStep = 10;

    private static readonly TimeSpan QuietPeriod = TimeSpan.FromSeconds(3);

    public static TResult Show<TResult>(Terminal terminal, Func<Workload, TResult> run)
    {
        var started = Stopwatch.GetTimestamp();
        var shown = 0;
        var gate = new Lock();
        void Report(double done)
        {
            var percent = (int)(100 * done) / PercentInStep * PercentInStep;
            lock (gate)
            {
                if (percent > shown && percent < 100 && Stopwatch.GetElapsedTime(started) > QuietPeriod)
                {
                    shown = percent;
                    terminal.Note(T($"{percent}% done. Ctrl+C stops it."));
                }
            }
        }

        return run(new Workload(Report));
    }
}
