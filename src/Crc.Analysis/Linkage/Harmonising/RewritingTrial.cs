using Crc.Analysis.Identifiers;
using MathNet.Numerics;

namespace Crc.Analysis.Linkage.Harmonising;

/// <summary>Tries each rewriting of a field on a sample of pairs, and counts the pairs that it mends and those that it breaks.</summary>
internal sealed class RewritingTrial
{
    private const int MinMended = 5;

    /// <summary>So small because an offset is the best of some 30,000, and because every pair of lists is tried.</summary>
    private const double Significance = 1e-9;

    /// <summary>A small sample seldom repeats a value, so two strangers are taken to agree at least this often.</summary>
    private const double MinChanceOfAgreeing = 1e-4;

    // Of the matches that a rewriting changes, these shares must be mended for the whole list, or a part of it, to be written so.
    // A clerk's slips stay well below the second.
    private const double MinShareOfWhole = 0.9;
    private const double MinShareOfPart = 0.25;

    /// <summary>Converting single records creates the agreements that chance offers, so they must be few among the real ones.</summary>
    private const double MaxChanceShareOfPart = 0.05;

    private readonly PairSample sample;
    private readonly Anchor anchor;
    private readonly ConvertedField subject;
    private readonly int agreeing;
    private readonly double chance;

    public RewritingTrial(PairSample sample, Anchor anchor, ConvertedField field)
    {
        this.sample = sample;
        this.anchor = anchor;
        subject = field;
        agreeing = sample.Groups.SelectMany(group => group.Pairs).Count(pair => pair.First.Value == pair.Second.Value);
        chance = field == ConvertedField.Sex ? CountChanceSexes() : sample.PairCount * ChanceOfAgreeing();
    }

    public bool Agrees => subject == ConvertedField.Sex ? agreeing >= MinMended && 2 * agreeing > sample.PairCount : BeatsChance(agreeing);

    public List<Remedy> FindRemedies()
    {
        if (!BeatsChance(sample.PairCount - agreeing))
        {
            return [];
        }

        KeyGroup[] mirrored = [.. sample.Groups.Select(group => new KeyGroup(group.Second, group.First))];
        var best = new[] { FindBest(sample.First, sample.Second, sample.Groups), FindBest(sample.Second, sample.First, mirrored) }
            .OfType<(Remedy Remedy, int Mended)>()
            .ToList();

        // A calendar says which list is wrong, where the offset that imitates it on the other list does not.
        var most = best.Select(found => found.Mended).DefaultIfEmpty().Max();
        var remedies = best.Where(found => found.Mended == most).Select(found => found.Remedy).ToList();
        return remedies.FindAll(remedy => remedy.Rewriting.IsCalendar()) is [_, ..] calendars ? calendars : remedies;
    }

    /// <param name="groups">With the records of <paramref name="list"/> first.</param>
    private (Remedy Remedy, int Mended)? FindBest(HashedList list, HashedList reference, IReadOnlyList<KeyGroup> groups)
    {
        var tried = ListCandidates(list, groups).Select(rewriting => Try(rewriting, list, groups)).ToList();
        var best = tried.OrderByDescending(tally => tally.Mended).ThenBy(tally => tally.Rewriting.Kind).FirstOrDefault();
        return best is not null && BeatsChance(best.Mended) && FindScope(best) is { } scope
            ? (new Remedy(list, reference, best.Rewriting, scope, anchor), best.Mended)
            : null;
    }

    private ConversionScope? FindScope(Tally tally)
    {
        var mended = tally.Mended - chance;
        var share = mended / (mended + Math.Max(tally.Broken - chance, 0));
        var isBeyondSlips = tally.Rewriting.IsCalendar() || (share >= MinShareOfPart && mended >= 2 * MinMended);
        return share >= MinShareOfWhole ? ConversionScope.WholeList
            : subject == ConvertedField.Sex || !isBeyondSlips ? null
            : chance <= MaxChanceShareOfPart * tally.Mended ? ConversionScope.MatchingRecords
            : ConversionScope.Impossible;
    }

    private Tally Try(Rewriting rewriting, HashedList list, IReadOnlyList<KeyGroup> groups)
    {
        var mended = 0;
        var broken = 0;
        foreach (var group in groups)
        {
            foreach (var (index, value) in group.First)
            {
                var record = list.List.Records[index];
                var rewritten = rewriting.Apply(record);
                var newValue = ReferenceEquals(rewritten, record) ? value : list.ValueOf(rewritten, sample.Tested);
                foreach (var other in newValue == value ? [] : group.Second)
                {
                    mended += other.Value == newValue ? 1 : 0;
                    broken += other.Value == value ? 1 : 0;
                }
            }
        }

        return new Tally(rewriting, mended, broken);
    }

    private IEnumerable<Rewriting> ListCandidates(HashedList list, IReadOnlyList<KeyGroup> groups) => subject switch
    {
        ConvertedField.Sex => [new(RewritingKind.SexReversed)],
        ConvertedField.Names when list.Names != NameForm.Full || !HasLongNames(list, groups) => [new(RewritingKind.NamesExchanged)],
        ConvertedField.Names =>
        [
            new(RewritingKind.NamesExchanged), new(RewritingKind.SurnameFirst, 1), new(RewritingKind.SurnameFirst, 2),
            new(RewritingKind.SurnameLast, 1), new(RewritingKind.SurnameLast, 2),
        ],
        _ =>
        [
            new(RewritingKind.Ethiopian), new(RewritingKind.Buddhist), new(RewritingKind.SolarHijri), new(RewritingKind.LunarHijri),
            new(RewritingKind.DayAndMonth),
            .. FindOffset(groups, RewritingKind.Days, (from, to) => to.ToDate()?.DayNumber - from.ToDate()?.DayNumber),
            .. FindOffset(groups, RewritingKind.Years, (from, to) => to with { Year = from.Year } == from ? to.Year - from.Year : null),
        ],
    };

    private static bool HasLongNames(HashedList list, IReadOnlyList<KeyGroup> groups) => groups
        .SelectMany(group => group.First, (_, sampled) => list.List.Records[sampled.Index])
        .Any(record => record.Forename!.Contains(' ') || record.Surname!.Contains(' '));

    /// <summary>The commonest difference between the two dates of a pair, other than none.</summary>
    private static IEnumerable<Rewriting> FindOffset(
        IReadOnlyList<KeyGroup> groups, RewritingKind kind, Func<WrittenDay, WrittenDay, int?> subtract)
    {
        static WrittenDay Read(SampledRecord record) => WrittenDay.FromDigits((int)(record.Value >> 32));

        return groups.SelectMany(group => group.Pairs)
            .Select(pair => subtract(Read(pair.First), Read(pair.Second)) ?? 0)
            .Where(offset => offset != 0)
            .CountBy(offset => offset)
            .Where(offset => offset.Value >= MinMended)
            .OrderByDescending(offset => offset.Value)
            .ThenBy(offset => offset.Key)
            .Take(1)
            .Select(offset => new Rewriting(kind, offset.Key));
    }

    /// <summary>The upper tail of the Poisson distribution is the regularised lower gamma function.</summary>
    private bool BeatsChance(int pairs) => pairs >= MinMended && SpecialFunctions.GammaLowerRegularized(pairs, chance) < Significance;

    /// <summary>
    /// The chance that two records of the less varied list agree. By the Cauchy-Schwarz inequality, no rewriting makes strangers from the
    /// two lists agree more often.
    /// </summary>
    private double ChanceOfAgreeing()
    {
        static double Within(IEnumerable<SampledRecord> records)
        {
            double[] counts = [.. records.CountBy(record => record.Value).Select(value => (double)value.Value)];
            return counts.Sum(count => count * (count - 1)) / Math.Max(counts.Sum() * (counts.Sum() - 1), 1);
        }

        var ofFirst = Within(sample.Groups.SelectMany(group => group.First));
        var ofSecond = Within(sample.Groups.SelectMany(group => group.Second));
        return Math.Max(Math.Max(ofFirst, ofSecond), MinChanceOfAgreeing);
    }

    /// <summary>
    /// Between a list of men and a list of women every pair of strangers differs in sex, so all of them count as chance. They are
    /// looked for only when most pairs differ.
    /// </summary>
    private double CountChanceSexes()
    {
        const double MinStrangers = 0.1;
        return 2 * agreeing >= sample.PairCount
            ? sample.PairCount
            : Math.Max(sample.CountChanceGroups(), MinStrangers) * sample.PairCount / sample.Groups.Count;
    }

    private sealed record Tally(Rewriting Rewriting, int Mended, int Broken);
}
