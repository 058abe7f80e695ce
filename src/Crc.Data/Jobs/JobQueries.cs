using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Jobs;

internal static class JobQueries
{
    public static IQueryable<Job> Unfinished(this IQueryable<Job> jobs) =>
        jobs.Where(job => job.Status == JobStatus.Waiting || job.Status == JobStatus.Running);

    public static IQueryable<Job> Finished(this IQueryable<Job> jobs) =>
        jobs.Where(job => job.Status != JobStatus.Waiting && job.Status != JobStatus.Running);

    /// <returns>How many were cancelled.</returns>
    public static Task<int> CancelAsync(this IQueryable<Job> jobs) =>
        jobs.ExecuteUpdateAsync(set => set.SetProperty(job => job.Status, JobStatus.Cancelled));
}
