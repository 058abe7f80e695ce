using Crc.Data.Jobs;

namespace Crc.Portal.Jobs;

/// <summary>What the sharing of workers needs to know of an unfinished job.</summary>
internal sealed record QueuedJob(Guid Id, Guid StudyId, Guid PersonId, string Kind, int Attempts, DateTime CreatedAt, bool IsRunning)
{
    /// <param name="silentSince">A job that has given no sign of life since then has lost its worker, and waits for another.</param>
    public static IQueryable<QueuedJob> Select(IQueryable<Job> jobs, DateTime silentSince) => jobs.Unfinished().Select(job => new QueuedJob(
        job.Id,
        job.StudyId,
        job.RequestedById,
        job.Kind,
        job.Attempts,
        job.CreatedAt,
        job.Status == JobStatus.Running && job.HeardFromAt >= silentSince));
}

/// <summary>Decides whose job runs next, so that neither a person nor a study can keep the others waiting.</summary>
internal static class FairShare
{
    /// <summary>On each node.</summary>
    public const int Workers = 4;

    private const int MaxWorkersOfOnePerson = Workers / 2;

    /// <summary>The waiting jobs. Studies take turns, and so do the people within a study. A running job counts as a turn taken.</summary>
    public static IEnumerable<QueuedJob> Order(IEnumerable<QueuedJob> unfinished) => unfinished
        .OrderByDescending(job => job.IsRunning).ThenBy(job => job.CreatedAt)
        .GroupBy(job => job.PersonId)
        .SelectMany(ofPerson => ofPerson.Select((job, turn) => (Job: job, PersonsTurn: turn)))
        .OrderByDescending(entry => entry.Job.IsRunning).ThenBy(entry => entry.PersonsTurn).ThenBy(entry => entry.Job.CreatedAt)
        .GroupBy(entry => entry.Job.StudyId)
        .SelectMany(ofStudy => ofStudy.Select((entry, turn) => (entry.Job, entry.PersonsTurn, StudysTurn: turn)))
        .OrderBy(entry => entry.StudysTurn).ThenBy(entry => entry.PersonsTurn).ThenBy(entry => entry.Job.CreatedAt)
        .Select(entry => entry.Job)
        .Where(job => !job.IsRunning);

    /// <summary>Nobody holds more than half of a node's workers, and its last is kept for a study that holds none.</summary>
    /// <param name="held">The jobs that the node is running.</param>
    public static bool MayStart(QueuedJob job, IReadOnlyCollection<QueuedJob> held)
    {
        var free = Workers - held.Count;
        var needed = held.Any(other => other.StudyId == job.StudyId) ? 2 : 1;
        return free >= needed && held.Count(other => other.PersonId == job.PersonId) < MaxWorkersOfOnePerson;
    }
}
