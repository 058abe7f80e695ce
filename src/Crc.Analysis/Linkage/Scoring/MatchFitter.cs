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
    private readonly bool poolsPairs;
    private readonly AgreementPattern[] patternOfPair;
    private readonly AgreementPattern[] patterns;
    private readonly Dictionary<ulong, int> numberOfPattern;
    private readonly MatchPriors priors;
    private readonly int[] learnt;
    private MProbabilities m;
    private Kinship kinship;

    /// <param name="poolsPairs">Whether EM is to work on pools of like pairs. See <see cref="Observation"/>.</param>
    public MatchFitter(EncodedRecords records, RecordPair[] pairs, NumberDensity? density, bool poolsPairs)
    {
        this.records = records;
        this.pairs = pairs;
        this.poolsPairs = poolsPairs;
        priors = new MatchPriors(records);
        learnt = [.. Enumerable.Range(0, records.Identifiers.Length).Where(column => CanLearn(column, density))];
        m = MProbabilities.Estimate(records, learnt, [], []);
        kinship = new Kinship(records, [], [], []);

        patternOfPair = Batches.Compute(pairs.Length, index => records.Compare(pairs[index].First, pairs[index].Second));
        var distinctInBatches = Batches.Map(pairs.Length, batch => patternOfPair[batch.Start..batch.End].Distinct().ToArray());
        patterns = [.. distinctInBatches.SelectMany(distinct => distinct).Distinct()];
        numberOfPattern = patterns.Index().ToDictionary(pattern => pattern.Item.Bits, pattern => pattern.Index);
    }

    /// <summary>Carries on from the previous fit, if there was one.</summary>
    /// <returns>The model, and the pairs ranked by their probabilities under it.</returns>
    public (MatchModel Model, RankedPairs Pairs) Fit(UProbabilities u, CancellationToken cancellation)
    {
        var observations = poolsPairs
            ? Observation.Pool(pairs.Length, index => Observe(index, u), cancellation)
            : Batches.Compute(pairs.Length, index => Observe(index, u), cancellation);

        var previous = new ExpectedCount[patterns.Length];
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            var matches = Iterate(observations);
            var change = matches.Zip(previous, (now, before) => Math.Abs(now.Count - before.Count)).Sum();
            if (change <= Tolerance * matches.Sum(now => now.Count))
            {
                break;
            }

            previous = matches;
        }

        var mByPattern = Array.ConvertAll(patterns, ProductOfM);
        var ranked = new RankedPairs(
            records, pairs, index => Classify(poolsPairs ? Observe(index, u) : observations[index], mByPattern).SamePerson);
        return (new MatchModel(records, m, u, priors, kinship), ranked);
    }

    /// <summary>
    /// Whether a slip in this column can be told from a stranger. If the other identifiers say next to nothing it cannot, and EM would
    /// go on to take every stranger for a slip. Sparse numbers are the exception, since strangers' numbers are never close.
    /// </summary>
    private bool CanLearn(int column, NumberDensity? density) =>
        records.BitsWithout(column) >= MinBitsToLearn || (column == records.NumberColumn && density is { IsSparse: true });

    /// <summary>Runs one E step and one M step.</summary>
    /// <returns>The expected number of matches with each pattern.</returns>
    private ExpectedCount[] Iterate(Observation[] observations)
    {
        var mByPattern = Array.ConvertAll(patterns, ProductOfM);
        var byPattern = new ExpectedCount[patterns.Length];
        var byLists = new double[priors.Cells];
        var twins = new double[patterns.Length];
        var housemates = new double[patterns.Length];
        foreach (ref readonly var observation in observations.AsSpan())
        {
            var posterior = Classify(observation, mByPattern);
            byPattern[observation.Pattern] += ExpectedCount.FromProbability(posterior.SamePerson, observation.Pairs);
            byLists[observation.Cell] += observation.Pairs * posterior.SamePerson;
            twins[observation.Pattern] += observation.Pairs * posterior.Twins;
            housemates[observation.Pattern] += observation.Pairs * posterior.Housemates;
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
        var product = new EvidenceProduct();
        for (var column = 0; column < records.Identifiers.Length; column++)
        {
            product.Multiply(records.Identifiers[column].SharedWith, m.Probability(column, pattern));
        }

        return product.ToEvidence(kinship.NumberProbability(pattern), kinship.SexRatio(pattern));
    }

    private Observation Observe(int index, UProbabilities u)
    {
        var (first, second) = pairs[index];
        var pattern = patternOfPair[index];

        // Only a record's first copy counts, or one client with hundreds of contacts would set the m-probabilities for all.
        var counts = second == first + 1 || records.OriginalOf(second) == second;
        var cell = priors.CellOf(records.ListOf(first), records.ListOf(second));
        return new Observation(numberOfPattern[pattern.Bits], cell, Pairs: counts ? 1 : 0, ProductOfInverseU(u, first, second, pattern));
    }

    private Evidence ProductOfInverseU(UProbabilities u, int first, int second, AgreementPattern pattern)
    {
        var product = new EvidenceProduct();
        var familyNumber = 1.0;
        for (var column = 0; column < records.Identifiers.Length; column++)
        {
            var inverse = 1 / u.Probability(first, second, column, pattern);
            product.Multiply(records.Identifiers[column].SharedWith, inverse);
            familyNumber = column == records.NumberColumn ? inverse : familyNumber;
        }

        return product.ToEvidence(familyNumber, twinSex: 1);
    }
}
