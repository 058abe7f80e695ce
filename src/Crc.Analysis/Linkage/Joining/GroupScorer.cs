using System.Numerics;
using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Scoring;

namespace Crc.Analysis.Linkage.Joining;

/// <summary>
/// The probability that two groups of records are one person. Scoring groups, not pairs, is what stops a chain: a record without a
/// forename matches both twins, but once it has joined one, the group has a forename and the other twin differs from it.
/// </summary>
/// <param name="peopleByLists">From an earlier, rougher linkage, if any: the people on each set of lists, a bit for each list.</param>
internal sealed class GroupScorer(MatchModel model, Dictionary<ulong, int> peopleByLists)
{
    // Slips are rare, so a value that two lists give is far likelier to be right than one that stands alone.
    // An agency's own repeats lend less support, since they may be copied from one entry in its files, and exact copies lend none.
    private const double SupportPerList = 20;
    private const double SupportPerRepeat = 10;
    private const double PriorPeople = 2;

    // The model assumes conditional independence, but a careless record tends to have several slips. With weak identifiers such pairs
    // look like strangers, so EM cannot learn the excess. This is its size for two slips, if carelessness varies exponentially.
    private const double SlipsTogether = 1.5;

    // About one record in a hundred has a true match with any one kind of slip, so beyond this most such pairs are strangers.
    private const double MaxExpectedByChance = 0.02;

    private readonly EncodedRecords records = model.Records;

    public double Probability(ReadOnlySpan<int> group, ulong lists, ReadOnlySpan<int> others, ulong otherLists)
    {
        var prior = model.PriorOdds(group[0], others[0]) with { SamePerson = PriorOdds(lists, otherLists) };
        var pattern = records.Compare(group[0], others[0]);
        var evidence = group.Length + others.Length == 2 ? model.Weigh(group[0], others[0], pattern) : Weigh(group, others);
        return prior.Posterior(evidence with { Personal = evidence.Personal * (pattern.Slips > 1 ? SlipsTogether : 1) }).SamePerson;
    }

    /// <summary>
    /// Whether different people often come as close as these two. They do when their numbers are one apart, as serial numbers and
    /// relatives' are, or when the identifiers are so weak that many records have such a stranger.
    /// </summary>
    public bool CouldBeChance(int first, int second)
    {
        var pattern = records.Compare(first, second);
        return (records.NumberColumn >= 0 && pattern[records.NumberColumn] == Agreement.OneApart)
            || model.ExpectedByChance(first, second, pattern) > MaxExpectedByChance;
    }

    /// <summary>For each identifier, the mean likelihood ratio over the values that each group might truly have.</summary>
    private Evidence Weigh(ReadOnlySpan<int> group, ReadOnlySpan<int> others)
    {
        Span<double> ratios = stackalloc double[records.Identifiers.Length];
        Span<double> weights = stackalloc double[records.Identifiers.Length];
        var familyNumber = 0.0;
        var twinSex = 0.0;
        foreach (var first in group)
        {
            foreach (var second in others)
            {
                var pattern = records.Compare(first, second);
                twinSex += model.Kinship.SexRatio(pattern);
                for (var column = 0; column < ratios.Length; column++)
                {
                    if (pattern[column] != Agreement.Missing)
                    {
                        // An m-probability allows for a slip on either side, but a value that other records support is seldom the slip.
                        var support = Support(first, group, column);
                        var otherSupport = Support(second, others, column);
                        var exposure = pattern[column] < Agreement.OneApart ? 1 : ((1 / support) + (1 / otherSupport)) / 2;
                        ratios[column] += support * otherSupport * exposure * model.LikelihoodRatio(first, second, column, pattern);
                        weights[column] += support * otherSupport;
                        familyNumber += column == records.NumberColumn
                            ? support * otherSupport * model.FamilyNumberRatio(first, second, pattern)
                            : 0;
                    }
                }
            }
        }

        var product = new EvidenceProduct();
        for (var column = 0; column < ratios.Length; column++)
        {
            product.Multiply(records.Identifiers[column].SharedWith, weights[column] > 0 ? ratios[column] / weights[column] : 1);
        }

        var numberRatio = familyNumber > 0 ? familyNumber / weights[records.NumberColumn] : 1;
        return product.ToEvidence(numberRatio, twinSex / (group.Length * others.Length));
    }

    private double Support(int record, ReadOnlySpan<int> group, int column)
    {
        if (group.Length == 1)
        {
            return 1;
        }

        var lists = 0UL;
        var holders = 0;
        foreach (var member in group)
        {
            if (records[member, column] == records[record, column])
            {
                lists |= 1UL << records.ListOf(member);
                holders++;
            }
        }

        var otherLists = BitOperations.PopCount(lists) - 1;
        return 1 + (SupportPerList * otherLists) + (SupportPerRepeat * (holders - 1 - otherLists));
    }

    /// <summary>
    /// If people arrive with each set of lists at the rate n(lists), the odds of one person against two are n(both) / (n(one) n(other)),
    /// times the rate of repeats for each list that the groups share. So a record that already has its match on a list is unlikely to
    /// have another there. Where the counts are thin, the odds fall back on the lowest rate among the pairs of lists.
    /// </summary>
    private double PriorOdds(ulong lists, ulong otherLists)
    {
        var lowest = double.MaxValue;
        var repeats = 1.0;
        for (var rest = lists; rest != 0; rest &= rest - 1)
        {
            var list = BitOperations.TrailingZeroCount(rest);
            for (var otherRest = otherLists; otherRest != 0; otherRest &= otherRest - 1)
            {
                var other = BitOperations.TrailingZeroCount(otherRest);
                lowest = Math.Min(lowest, model.Priors.PriorOdds(model.Priors.CellOf(list, other)).SamePerson);
                repeats *= list == other ? model.Priors.RepeatsIn(list) : 1;
            }
        }

        var apart = (double)PeopleOn(lists) * PeopleOn(otherLists);
        return (PeopleOn(lists | otherLists) + PriorPeople) / ((apart / repeats) + (PriorPeople / lowest));
    }

    private int PeopleOn(ulong lists) => peopleByLists.TryGetValue(lists, out var people) ? people : 0;
}
