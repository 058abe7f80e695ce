using System.Diagnostics.Metrics;
using Crc.Data.Jobs;

namespace Crc.Portal.Jobs;

internal sealed class JobMetrics(IMeterFactory meters)
{
    public const string MeterName = "Crc.Portal";

    private readonly Histogram<double> duration = meters.Create(MeterName).CreateHistogram(
        "crc.job.duration",
        unit: "s",
        description: "How long an attempt at a job took, by its kind and the status that it left the job in.",
        tags: null,
        new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.1, 0.5, 1, 5, 15, 60, 300, 1800] });

    public void Record(string kind, JobStatus status, TimeSpan elapsed) =>
        duration.Record(elapsed.TotalSeconds, new("crc.job.kind", kind), new("crc.job.status", status.ToString()));
}
