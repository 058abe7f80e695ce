using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Methods;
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
        var request = new LinkageRequest(SimulatedStudy.Generate(design, random.Seed()).Lists, design.Scheme, method);
        var rules = new InclusionRules(new DateOnly(design.Year, 1, 1));
        people = LinkedPeople.FromResult(Linker.Link(request, cancellation: cancellation), rules);
        size = design.People;
        this.seed = random.Seed();
        work = new Workload(OneThread: true, Cancellation: cancellation);
    }

    /// <returns>The estimate as a multiple of the true size; null if there is none.</returns>
    public Estimate? Estimate(EstimationMethod method)
    {
        var plan = AnalysisPlan.Create(people.Histories, new() { Method = method, Seed = seed }, people.Draws);
        if (plan.IsRefused)
        {
            return null;
        }

        var fit = method.Run(plan.Value.Fitting, ClassicalFit.Fit(plan.Value.Fitting, work), work);
        return fit.Result.Total?.Times(1.0 / size);
    }
}
