using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// The prior probability that a random pair of records is a match, for each pair of lists and within each list, and the priors that it
/// is twins or housemates. Relatives are as common within a list as between two, and matches are not, so EM can tell them apart.
/// </summary>
internal sealed class MatchPriors
{
    // Each prior is worth a single pair.
    private const double PriorOverlap = 0.3;
    private const double PriorRepeats = 0.1;
    private const double PriorTwinsPerMatch = 0.03;
    private const double PriorHousematesPerMatch = 0.3;
    private const double MaxRate = 0.5;

    // Twins are a few people in a hundred. Many more pairs than that, alike but for the forename, are people with two forenames.
    private const double MaxTwinsPerMatch = 0.04;
    private const double MaxContrast = 10;

    private readonly int[] sizes;
    private readonly bool knowsForenames;
    private readonly bool knowsHousehold;
    private readonly double priorHousemates;
    private readonly double[] samePerson;
    private double twins;
    private double housemates;

    public MatchPriors(EncodedRecords records)
    {
        sizes = new int[records.ListCount];
        for (var record = 0; record < records.Count; record++)
        {
            sizes[records.ListOf(record)] += records.OriginalOf(record) == record ? 1 : 0;
        }

        knowsForenames = records.ForenameColumn >= 0 && records.Identifiers[records.ForenameColumn].Kind == IdentifierKind.Name;
        knowsHousehold = records.NumberColumn >= 0 || records.Identifiers.ToArray().Any(identifier => identifier.IsPlace);

        // Only the product of this rate and the share with one number may be visible, and unequal priors would drive that product to zero.
        priorHousemates = records.NumberColumn >= 0 ? Kinship.PriorPairs : 1;
        samePerson = new double[Cells];
        Update(matches: null, 0, 0);
    }

    public int Cells => sizes.Length * sizes.Length;

    public int CellOf(int list, int otherList) => (Math.Min(list, otherList) * sizes.Length) + Math.Max(list, otherList);

    public PairClasses PriorOdds(int cell) => new(samePerson[cell] / (1 - samePerson[cell]), twins, housemates);

    /// <summary>How many other records of its own list a record's person has, on average.</summary>
    public double RepeatsIn(int list) => samePerson[CellOf(list, list)] * Math.Max(sizes[list], 1);

    /// <summary>The M step of EM, from the expected number of pairs in each class. Null matches give the starting values.</summary>
    public void Update(double[]? matches, double twinPairs, double housematePairs)
    {
        var allPairs = 1.0;
        var allMatches = 0.0;
        var pairsWithin = 1.0;
        var matchesWithin = 0.0;
        for (var list = 0; list < sizes.Length; list++)
        {
            for (var other = list; other < sizes.Length; other++)
            {
                var cell = CellOf(list, other);
                var pairs = list == other ? sizes[list] * (sizes[list] + 1.0) / 2 : (double)sizes[list] * sizes[other];
                var prior = (list == other ? PriorRepeats : PriorOverlap) / Math.Max(Math.Max(sizes[list], sizes[other]), 1);
                samePerson[cell] = matches is null ? prior : Math.Min((matches[cell] + 1) / (pairs + (1 / prior)), MaxRate);
                allPairs += pairs;
                allMatches += (pairs * samePerson[cell]);
                pairsWithin += list == other ? pairs : 0;
                matchesWithin += list == other ? pairs * samePerson[cell] : 0;
            }
        }

        var matchRate = allMatches / allPairs;
        twins = (twinPairs + 1) / (allPairs + (1 / (PriorTwinsPerMatch * matchRate)));
        twins = BoundTwins(twins, matchesWithin / pairsWithin, (allMatches - matchesWithin) / Math.Max(allPairs - pairsWithin, 1));
        housemates = knowsHousehold
            ? (housematePairs + priorHousemates) / (allPairs + (priorHousemates / (PriorHousematesPerMatch * matchRate)))
            : 0;
    }

    /// <summary>Keeps the rate of twins to what populations have, given the rates of matches within lists and between them.</summary>
    private double BoundTwins(double fitted, double within, double between)
    {
        // Where repeats are rare, the pairs within each list show how many twins there really are, so the upper bound is looser.
        var contrast = within > 0 ? Math.Clamp(Math.Pow(between / within, 2), 1, MaxContrast) : 1;
        var most = MaxTwinsPerMatch * contrast * Math.Max(Math.Max(within, between), 1.0 / Math.Max(sizes.Sum(), 1));

        // The lower bound stops a few twins who happen to be on different lists from teaching the model that forenames change.
        var least = knowsForenames ? PriorTwinsPerMatch * Math.Max(within, between) : 0;
        return Math.Clamp(fitted, least, most);
    }
}
