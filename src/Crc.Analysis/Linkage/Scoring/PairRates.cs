using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// The share of all pairs of records that are one person, for each pair of lists and within each list, and the shares that are twins
/// or housemates. Relatives are as common within a list as between two and repeats are not, which is what lets EM tell them apart.
/// </summary>
internal sealed class PairRates
{
    // Each prior is worth a single pair.
    private const double PriorOverlap = 0.3;
    private const double PriorRepeats = 0.1;
    private const double PriorTwinsPerMatch = 0.03;
    private const double PriorHousematesPerMatch = 0.3;
    private const double HighestRate = 0.5;

    private readonly int[] sizes;
    private readonly bool knowsAddress;
    private readonly double[] samePerson;
    private double twins;
    private double housemates;

    public PairRates(EncodedRecords records)
    {
        sizes = new int[records.ListCount];
        for (var record = 0; record < records.Count; record++)
        {
            sizes[records.ListOf(record)] += records.OriginalOf(record) == record ? 1 : 0;
        }

        knowsAddress = records.Identifiers.ToArray().Any(identifier => identifier.IsPlace);
        samePerson = new double[Cells];
        Update(matches: null, 0, 0);
    }

    public int Cells => sizes.Length * sizes.Length;

    public int CellOf(int list, int otherList) => (Math.Min(list, otherList) * sizes.Length) + Math.Max(list, otherList);

    public Explanations PriorOdds(int cell) => new(samePerson[cell] / (1 - samePerson[cell]), twins, housemates);

    /// <summary>How many other records of its own list a record's person has, on average.</summary>
    public double RepeatsIn(int list) => samePerson[CellOf(list, list)] * Math.Max(sizes[list], 1);

    /// <summary>Takes the expected numbers of pairs of each kind. Without matches, the prior alone sets their rates.</summary>
    public void Update(double[]? matches, double twinPairs, double housematePairs)
    {
        var (allPairs, allMatches) = (1.0, 0.0);
        for (var list = 0; list < sizes.Length; list++)
        {
            for (var other = list; other < sizes.Length; other++)
            {
                var cell = CellOf(list, other);
                var pairs = list == other ? sizes[list] * (sizes[list] + 1.0) / 2 : (double)sizes[list] * sizes[other];
                var prior = (list == other ? PriorRepeats : PriorOverlap) / Math.Max(Math.Max(sizes[list], sizes[other]), 1);
                samePerson[cell] = matches is null ? prior : Math.Min((matches[cell] + 1) / (pairs + (1 / prior)), HighestRate);
                (allPairs, allMatches) = (allPairs + pairs, allMatches + (pairs * samePerson[cell]));
            }
        }

        var matchRate = allMatches / allPairs;
        twins = (twinPairs + 1) / (allPairs + (1 / (PriorTwinsPerMatch * matchRate)));
        housemates = knowsAddress ? (housematePairs + 1) / (allPairs + (1 / (PriorHousematesPerMatch * matchRate))) : 0;
    }
}
