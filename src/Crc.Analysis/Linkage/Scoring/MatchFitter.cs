using Crc.Analysis.Concurrency;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// Estimates the m-probabilities and the priors by expectation-maximisation (EM; Winkler 1988), without labels. The u-probabilities stay
/// fixed, and pairs that are not candidates count as strangers. If u were estimated from the blocked pairs, EM would find the class
/// "same surname" and not "same person".
/// </summary>
internal sealed class MatchFitter
{
    private const int MaxIterations = 200;
    private const double Tolerance = 1e-4;
    private const double MinBitsToLearn = 8;

    private readonly EncodedRecords records;
    private readonly RecordPair[] pairs;
    private readonly AgreementPattern[] patterns;
    private readonly Observation[] observations;
    private readonly MatchPriors priors;
    private readonly int[] learnt;
    private MProbabilities m;
    private Kinship kinship;

    public MatchFitter(EncodedRecords records, RecordPair[] pairs, NumberDensity? density)
    {
        this.records = records;
        this.pairs = pairs;
        priors = new MatchPriors(records);
        learnt = [.. Enumerable.Range(0, records.Identifiers.Length).Where(column => CanLearn(column, density))];
        m = MProbabilities.Estimate(records, learnt, [], []);
        kinship = new Kinship(records, [], [], []);

        var compared = new AgreementPattern[pairs.Length];
        Parallel.For(0, pairs.Length, Cores.OneThreadEach(), index =>
            compared[index] = records.Compare(pairs[index].First, pairs[index].Second));
        patterns = [.. compared.Distinct()];
        var numbers = patterns.Index().ToDictionary(pattern => pattern.Item, pattern => pattern.Index);
        observations = new Observation[pairs.Length];
        foreach (var (index, (first, second)) in pairs.Index())
        {
            // Only a record's first copy counts, or one client with hundreds of contacts would set the m-probabilities for all.
            var counts = records.OriginalOf(second) == second || second == first + 1;
            var cell = (short)priors.CellOf(records.ListOf(first), records.ListOf(second));
            observations[index] = new Observation(numbers[compared[index]], cell, counts, Evidence.None);
        }
    }

    /// <summary>Carries on from the previous fit, if there was one.</summary>
    /// <returns>The model, and the pairs ranked by their probabilities under it.</returns>
    public (MatchModel Model, RankedPairs Pairs) Fit(UProbabilities u, CancellationToken cancellation)
    {
        Parallel.For(0, pairs.Length, Cores.OneThreadEach(cancellation), index =>
            observations[index] = observations[index] with { InverseU = ProductOfInverseU(u, index) });

        var previous = new ExpectedCount[patterns.Length];
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            var matches = Iterate();
            var change = matches.Zip(previous, (now, before) => Math.Abs(now.Count - before.Count)).Sum();
            if (change <= Tolerance * matches.Sum(now => now.Count))
            {
                break;
            }

            previous = matches;
        }

        var mByPattern = Array.ConvertAll(patterns, ProductOfM);
        var probabilities = Array.ConvertAll(observations, observation => Classify(observation, mByPattern).SamePerson);
        return (new MatchModel(records, m, u, priors, kinship), new RankedPairs(records, pairs, probabilities));
    }

    /// <summary>
    /// Whether a slip in this column can be told from a stranger. If the other identifiers say next to nothing it cannot, and EM would
    /// go on to take every stranger for a slip. Sparse numbers are the exception, since strangers' numbers are never close.
    /// </summary>
    private bool CanLearn(int column, NumberDensity? density) =>
        records.BitsWithout(column) >= MinBitsToLearn || (column == records.NumberColumn && density is { IsSparse: true });

    /// <summary>Runs one E step and one M step.</summary>
    /// <returns>The expected number of matches with each pattern.</returns>
    private ExpectedCount[] Iterate()
    {
        var mByPattern = Array.ConvertAll(patterns, ProductOfM);
        var byPattern = new ExpectedCount[patterns.Length];
        var byLists = new double[priors.Cells];
        var twins = new double[patterns.Length];
        var housemates = new double[patterns.Length];
        foreach (ref readonly var observation in observations.AsSpan())
        {
            if (observation.Counts)
            {
                var posterior = Classify(observation, mByPattern);
                byPattern[observation.Pattern] += ExpectedCount.FromProbability(posterior.SamePerson);
                byLists[observation.Cell] += posterior.SamePerson;
                twins[observation.Pattern] += posterior.Twins;
                housemates[observation.Pattern] += posterior.Housemates;
            }
        }

        m = MProbabilities.Estimate(records, learnt, patterns, byPattern);
        kinship = new Kinship(records, patterns, twins, housemates);
        priors.Update(byLists, twins.Sum(), housemates.Sum());
        return byPattern;
    }

    private PairClasses Classify(in Observation observation, Evidence[] mByPattern) =>
        priors.PriorOdds(observation.Cell).Posterior(mByPattern[observation.Pattern].Times(observation.InverseU));

    private Evidence ProductOfM(AgreementPattern pattern)
    {
        var product = Evidence.None;
        for (var column = 0; column < records.Identifiers.Length; column++)
        {
            product = product.Times(records.Identifiers[column].SharedWith, m.Probability(column, pattern));
        }

        return product with { FamilyNumber = kinship.NumberProbability(pattern), TwinSex = kinship.SexRatio(pattern) };
    }

    private Evidence ProductOfInverseU(UProbabilities u, int index)
    {
        var product = Evidence.None;
        for (var column = 0; column < records.Identifiers.Length; column++)
        {
            var probability = u.Probability(pairs[index].First, pairs[index].Second, column, patterns[observations[index].Pattern]);
            product = product.Times(records.Identifiers[column].SharedWith, 1 / probability);
            product = column == records.NumberColumn ? product with { FamilyNumber = 1 / probability } : product;
        }

        return product;
    }

    /// <summary>A candidate pair. Its m depends only on its pattern, and its u also on how common its values are.</summary>
    /// <param name="Cell">Its pair of lists, from <see cref="MatchPriors.CellOf"/>.</param>
    /// <param name="Counts">Whether it takes part in the estimation.</param>
    private readonly record struct Observation(int Pattern, short Cell, bool Counts, Evidence InverseU);
}
