using Crc.Data.Jobs;

namespace Crc.Portal.Features.Jobs;

/// <param name="Place">In the queue of all studies, counting from 1. Null unless the job waits.</param>
internal sealed record JobState(Job Job, int? Place)
{
    /// <summary>Null while the job is starting.</summary>
    public string? Step => Place is { } place ? T($"Waiting: number {place:N0} in the queue") : Job.Step?.InWords();

    public string Standing => Job.Status switch
    {
        JobStatus.Succeeded => T("Finished"),
        JobStatus.Failed => T("Failed"),
        JobStatus.Cancelled => T("Cancelled"),
        _ when Place is not null => Step!,
        _ => T($"Running: {Format.Percent(Job.Percent / 100.0)}"),
    };

    public static JobState Create(Job job, IReadOnlyDictionary<Guid, int> places) =>
        new(job, job.Status == JobStatus.Waiting && places.TryGetValue(job.Id, out var place) ? place : null);
}
