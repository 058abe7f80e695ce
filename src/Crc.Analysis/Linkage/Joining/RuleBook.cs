using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Joining;

/// <summary>The rules of Corrao et al. (2000) and the EMCDDA guidelines: all identifiers agree, but for one slip at most.</summary>
internal sealed class RuleBook
{
    private readonly EncodedRecords records;
    private readonly Predicate<LinkRule> accepts;
    private readonly bool[] required;
    private readonly bool[,] supplied;
    private readonly bool[] lacksBirthdays;

    public RuleBook(EncodedRecords records, IdentifierScheme scheme, Predicate<LinkRule> accepts)
    {
        this.records = records;
        this.accepts = accepts;
        required = [.. records.Identifiers.ToArray().Select(identifier => scheme.Required.Contains(identifier.Field))];
        supplied = new bool[records.ListCount, required.Length];
        for (var record = 0; record < records.Count; record++)
        {
            for (var column = 0; column < required.Length; column++)
            {
                supplied[records.ListOf(record), column] |= records[record, column] != 0;
            }
        }

        lacksBirthdays = FindListsWithoutBirthdays(records);
    }

    /// <summary>Whether the linkage's method joins by this rule alone, whatever the probability.</summary>
    public bool Accepts(LinkRule rule) => accepts(rule);

    public LinkRule RuleFor(int first, int second) => RuleFor(first, second, records.Compare(first, second));

    /// <returns><see cref="LinkRule.WeightOfEvidence"/> when no rule covers the pair.</returns>
    public LinkRule RuleFor(int first, int second, AgreementPattern pattern)
    {
        var rule = ShareSingleName(first, second) ? LinkRule.SingleName
            : pattern.NamesSwapped ? LinkRule.NamesSwapped
            : LinkRule.Exact;
        for (var column = rule == LinkRule.SingleName ? records.ForenameColumn + 1 : 0; column < required.Length; column++)
        {
            var agrees = pattern[column] == Agreement.Same || IsAllThatIsKnown(first, second, pattern[column]);
            if (agrees || IsNotCollected(first, second, column))
            {
                continue;
            }

            if (rule != LinkRule.Exact)
            {
                return LinkRule.WeightOfEvidence;
            }

            rule = Slip(first, second, column, pattern[column]);
        }

        return rule;
    }

    /// <summary>Someone with one name has it entered as the forename, as the surname or as both.</summary>
    private bool ShareSingleName(int first, int second)
    {
        if (!records.HasWholeNames || IsNotCollected(first, second, records.ForenameColumn))
        {
            return false;
        }

        var bothHaveItTwice = records.HasBothNames(first) && records.HasBothNames(second);
        return !bothHaveItTwice && SingleName(first) != 0 && SingleName(first) == SingleName(second);
    }

    private int SingleName(int record)
    {
        var forename = records[record, records.ForenameColumn];
        var surname = records[record, records.SurnameColumn];
        return records.HasBothNames(record) && forename != surname ? 0 : Math.Max(forename, surname);
    }

    private static bool[] FindListsWithoutBirthdays(EncodedRecords records)
    {
        var born = records.ColumnOf(Field.DateOfBirth);
        var excessOfPartial = new int[records.ListCount];
        foreach (var record in Enumerable.Range(0, records.Count).Where(record => born >= 0 && records[record, born] != 0))
        {
            excessOfPartial[records.ListOf(record)] += DateDigits.IsPartial(records[record, born]) ? 1 : -1;
        }

        return Array.ConvertAll(excessOfPartial, excess => excess > 0);
    }

    /// <summary>With a list that records ages or years of birth, the same year is as exact as agreement can be.</summary>
    private bool IsAllThatIsKnown(int first, int second, Agreement agreement) =>
        agreement == Agreement.SameYear
        && (lacksBirthdays[records.ListOf(first)] || lacksBirthdays[records.ListOf(second)] || records.AreIdentical(first, second));

    private bool IsNotCollected(int first, int second, int column) =>
        !required[column] && !(supplied[records.ListOf(first), column] && supplied[records.ListOf(second), column]);

    private LinkRule Slip(int first, int second, int column, Agreement agreement)
    {
        var identifier = records.Identifiers[column];

        // Forenames with different initials, or that share no more than a Soundex code (John and Jane), may be twins'.
        var isForename = identifier.Field == Field.Forename;
        return agreement switch
        {
            Agreement.Missing when !required[column] => LinkRule.OptionalBlank,
            Agreement.OneApart => LinkRule.OneApart,
            Agreement.Different when identifier.Kind == IdentifierKind.Letter && !isForename => LinkRule.OneApart,
            Agreement.DayAndMonthTransposed => LinkRule.DayAndMonthTransposed,
            Agreement.Alias => LinkRule.Alias,
            Agreement.Variant => LinkRule.NameVariant,
            Agreement.PartOfName => LinkRule.PartOfName,
            Agreement.SameYear => LinkRule.SameYear,
            Agreement.YearOnly when records.DefaultBirthdays.Contains(records[first, column])
                || records.DefaultBirthdays.Contains(records[second, column]) => LinkRule.SameYear,
            Agreement.SameSound when !isForename => LinkRule.SameSound,
            Agreement.Similar when identifier.Kind == IdentifierKind.Name
                && records.Vocabulary.SoundAlike(records[first, column], records[second, column]) => LinkRule.SameSound,
            _ => LinkRule.WeightOfEvidence,
        };
    }
}
