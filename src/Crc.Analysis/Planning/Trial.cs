using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Sampling;
using Crc.Analysis.Simulation;

namespace Crc.Analysis.Planning;

/// <summary>One simulated study, taken through the real linkage and estimation.</summary>
internal sealed class Trial
{
    private readonly LinkedPeople people;
    private readonly int size;
    private readonly int seed;
    private readonly Workload work;

    /// <param name="index">Trials with the same seed and index start from the same random numbers, whatever their design.</param>
    public Trial(StudyDesign design, int seed, int index, LinkageMethod method, CancellationToken cancellation)
    {
        var random = new RandomStream(seed, RandomUse.Study, index);
        var request = new LinkageRequest(SimulatedStudy.Of(design, random.Seed()).Lists, design.Scheme, method);
        people = LinkedPeople.Of(Linker.Link(request, cancellation: cancellation), new InclusionRules(new DateOnly(design.Year, 1, 1)));
        size = design.People;
        this.seed = random.Seed();
        work = new Workload(OneThread: true, Cancellation: cancellation);
    }

    /// <returns>The estimate as a multiple of the true size; null if there is none.</returns>
    public Estimate? Estimate(EstimationOptions options) =>
        AnalysisPlan.For(people.Histories, options with { Seed = seed }, people.Draws) is { IsRefused: false } plan
            ? Fitting.Of(plan.Value, work).WithUncertainty(plan.Value, work).Headline?.Total.Times(1.0 / size)
            : null;
}
