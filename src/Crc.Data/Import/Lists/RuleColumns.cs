using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>A rule of the study that can be applied only to a list with the right column. Stored by name.</summary>
internal enum StudyRule
{
    Period,
    Ages,
    Areas,
    Postcodes,
    Codes,
}

/// <summary>Sees to it that a rule does not go unapplied merely because its column has an unknown heading.</summary>
internal static class RuleColumns
{
    public static IReadOnlyList<StudyRule> FindRules(InclusionRules rules) => [.. Enum.GetValues<StudyRule>().Where(rule => rule switch
    {
        StudyRule.Period => rules.PeriodStart is not null || rules.PeriodEnd is not null,
        StudyRule.Ages => rules.MinimumAge is not null || rules.MaximumAge is not null,
        StudyRule.Areas => rules.Areas.Count > 0,
        StudyRule.Postcodes => rules.PostcodePrefixes.Count > 0,
        _ => rules.CodePrefixes.Count > 0,
    })];

    /// <summary>Asks only when an unused column could hold what a rule needs.</summary>
    public static ListReading? FindQuestion(ListLayout layout) => Unserved(layout)
        .Except(layout.Choices.RulesWithoutColumn)
        .Select(rule => new RuleColumnQuestion(rule, [.. FindCandidates(layout, rule)]))
        .FirstOrDefault(question => question.Candidates.Count > 0);

    public static IEnumerable<ReadingNote> Notes(ListLayout layout) =>
        Unserved(layout).Select(rule => new ReadingNote.RuleLacksColumn(rule));

    private static Field[] FieldsFor(StudyRule rule) => rule switch
    {
        StudyRule.Period => [Field.EventDate],
        StudyRule.Ages => [Field.DateOfBirth, Field.Age],
        StudyRule.Areas => [Field.Area],
        StudyRule.Postcodes => [Field.Postcode],
        _ => [Field.Codes],
    };

    /// <summary>A record is inside the study's area by its area or by its postcode, so either column serves both rules.</summary>
    private static IEnumerable<StudyRule> Unserved(ListLayout layout)
    {
        var served = layout.Request.Rules.Where(rule => FieldsFor(rule).Any(layout.Fields.Contains)).ToList();
        StudyRule[] ofPlace = [StudyRule.Areas, StudyRule.Postcodes];
        return layout.Request.Rules.Except(served).Except(served.Exists(ofPlace.Contains) ? ofPlace : [])
            .Where(rule => FieldsFor(rule).Any(layout.Request.Fields.Contains));
    }

    /// <returns>Each column with the use that it would have.</returns>
    private static IEnumerable<ListColumn> FindCandidates(ListLayout layout, StudyRule rule) =>
        from column in layout.Columns.Except(layout.Used)
        from field in FieldsFor(rule).Where(field => layout.Request.Fields.Contains(field) && CouldHold(column, field)).Take(1)
        select column with { Use = ColumnUse.FromField(field) };

    /// <summary>A telephone number can be cut into three parts too, but seldom into these.</summary>
    private static bool IsPossibleDate(string cell) => WrittenDate.Parse(cell, default) is { } date
        && (date.Calendar == DateSystem.Gregorian || (date.Second <= 31 && (date.FullYear is not { } year || WrittenDate.IsYear(year))));

    private static bool CouldHold(ListColumn column, Field field)
    {
        // A column with a known heading may be unused because the study does not ask for it. A town can still be the area.
        var known = HeadingForms.FindRole(column.Heading);
        var isFree = known is null || known == ColumnUse.FromField(field).Role || (known, field) is (ColumnRole.Residence, Field.Area);
        return isFree && !HeadingForms.IsBareName(column.Heading) && column.Samples.Any(cell => field switch
        {
            Field.EventDate => HeadingRows.LooksLikeData(cell) && IsPossibleDate(cell),
            Field.DateOfBirth => IsPossibleDate(cell),
            Field.Age => PlainValues.Age(cell).Value is not null,
            _ => cell.All(char.IsAsciiDigit) || !HeadingRows.LooksLikeData(cell),
        });
    }
}
