using Crc.Analysis.Concurrency;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// Fits the slip rates and the pair rates by EM (Winkler 1988), without labels. Coincidence stays fixed, and the pairs that the search
/// passed over count as strangers: left free on blocked pairs, EM would find the class "same surname" and not "same person".
/// </summary>
internal sealed class MatchFitter
{
    private const int MaxIterations = 200;
    private const double Tolerance = 1e-4;

    private readonly EncodedRecords records;
    private readonly RecordPair[] pairs;
    private readonly AgreementPattern[] patterns;
    private readonly Observation[] observations;
    private readonly PairRates rates;
    private SlipRates slips;

    public MatchFitter(EncodedRecords records, RecordPair[] pairs)
    {
        (this.records, this.pairs) = (records, pairs);
        rates = new PairRates(records);
        slips = SlipRates.From(records, [], []);

        var compared = new AgreementPattern[pairs.Length];
        Parallel.For(0, pairs.Length, Cores.OneThreadEach(), index =>
            compared[index] = records.Compare(pairs[index].First, pairs[index].Second));
        patterns = [.. compared.Distinct()];
        var numbers = patterns.Index().ToDictionary(pattern => pattern.Item, pattern => pattern.Index);
        observations = new Observation[pairs.Length];
        foreach (var (index, (first, second)) in pairs.Index())
        {
            // Only a record's first copy counts, or one client with hundreds of contacts would set the rates for all.
            var counts = records.OriginalOf(second) == second || second == first + 1;
            var cell = (short)rates.CellOf(records.ListOf(first), records.ListOf(second));
            observations[index] = new Observation(numbers[compared[index]], cell, counts, Evidence.None);
        }
    }

    /// <summary>Carries on from the previous fit, if there was one.</summary>
    /// <returns>The model, and the pairs ranked by their probabilities under it.</returns>
    public (MatchModel Model, RankedPairs Pairs) Fit(Coincidence coincidence, CancellationToken cancellation)
    {
        Parallel.For(0, pairs.Length, Cores.OneThreadEach(cancellation), index =>
            observations[index] = observations[index] with { Rarity = Rarity(coincidence, index) });

        var previous = new Expected[patterns.Length];
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            var matches = Step();
            var change = matches.Zip(previous, (now, before) => Math.Abs(now.Count - before.Count)).Sum();
            if (change <= Tolerance * matches.Sum(now => now.Count))
            {
                break;
            }

            previous = matches;
        }

        var likelihoods = Array.ConvertAll(patterns, Likelihood);
        var probabilities = Array.ConvertAll(observations, observation => Explain(observation, likelihoods).SamePerson);
        return (new MatchModel(records, coincidence, slips, rates), new RankedPairs(records, pairs, probabilities));
    }

    /// <returns>The expected number of matches with each pattern.</returns>
    private Expected[] Step()
    {
        var likelihoods = Array.ConvertAll(patterns, Likelihood);
        var (byPattern, byLists) = (new Expected[patterns.Length], new double[rates.Cells]);
        var (twins, housemates) = (0.0, 0.0);
        foreach (ref readonly var observation in observations.AsSpan())
        {
            if (observation.Counts)
            {
                var posterior = Explain(observation, likelihoods);
                byPattern[observation.Pattern] += Expected.One(posterior.SamePerson);
                byLists[observation.Cell] += posterior.SamePerson;
                twins += posterior.Twins;
                housemates += posterior.Housemates;
            }
        }

        slips = SlipRates.From(records, patterns, byPattern);
        rates.Update(byLists, twins, housemates);
        return byPattern;
    }

    private Explanations Explain(in Observation observation, Evidence[] likelihoods) =>
        rates.PriorOdds(observation.Cell).Given(likelihoods[observation.Pattern].Times(observation.Rarity));

    private Evidence Likelihood(AgreementPattern pattern)
    {
        var likelihood = Evidence.None;
        for (var column = 0; column < records.Identifiers.Length; column++)
        {
            likelihood = likelihood.Times(records.Identifiers[column].SharedWith, slips.Of(column, pattern));
        }

        return likelihood;
    }

    private Evidence Rarity(Coincidence coincidence, int index)
    {
        var rarity = Evidence.None;
        for (var column = 0; column < records.Identifiers.Length; column++)
        {
            var chance = coincidence.Of(pairs[index].First, pairs[index].Second, column, patterns[observations[index].Pattern]);
            rarity = rarity.Times(records.Identifiers[column].SharedWith, 1 / chance);
        }

        return rarity;
    }

    private readonly record struct Observation(int Pattern, short Cell, bool Counts, Evidence Rarity);
}
