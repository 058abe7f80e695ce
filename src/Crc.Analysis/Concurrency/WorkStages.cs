namespace Crc.Analysis.Concurrency;

/// <summary>Divides work into stages that follow each other. Add every stage before any of them starts.</summary>
internal sealed class WorkStages(Workload work)
{
    private double totalWeight;

    /// <param name="weight">How long the stage takes, compared with the others.</param>
    public Workload Add(double weight)
    {
        var start = totalWeight;
        totalWeight += weight;
        return work.Report is { } report ? work with { Report = done => report((start + (weight * done)) / totalWeight) } : work;
    }
}
