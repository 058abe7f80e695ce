using Crc.Analysis;
using Crc.Data.Jobs;

namespace Crc.Portal.Jobs;

/// <summary>One kind of long work. It runs in its own service scope, on behalf of the person who asked for it.</summary>
internal interface IJobWork
{
    /// <summary>Does the work, and leaves its result unsaved in the database context, or in a transaction that it leaves open.</summary>
    /// <remarks>The runner commits that together with the job's success, so a crash or a cancellation stores nothing.</remarks>
    /// <returns>Why the input gives no result, or null.</returns>
    Task<Refusal?> RunAsync(Job job, JobProgress progress, CancellationToken cancellation);

    /// <summary>Runs once the result is committed: for telling people, which cannot be rolled back.</summary>
    Task AnnounceAsync(Job job) => Task.CompletedTask;
}

/// <summary>How far a job has come. Reporting is cheap and safe from any thread; the runner stores the latest.</summary>
internal sealed class JobProgress : IProgress<double>
{
    public int Percent { get; private set; }

    public JobStep? Step { get; private set; }

    /// <param name="value">The share of the whole job that is done, from 0 to 1.</param>
    public void Report(double value) => Percent = (int)(100 * Math.Clamp(value, 0, 1));

    public void Report(double value, JobStep step)
    {
        Report(value);
        Step = step;
    }
}
