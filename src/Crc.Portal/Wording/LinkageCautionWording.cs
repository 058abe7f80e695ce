using Crc.Analysis.Linkage.Harmonising;
using Crc.Analysis.Linkage.Quality;

namespace Crc.Portal.Wording;

/// <summary>Each caution gives what was found, what it does to the estimate, and the remedy.</summary>
internal sealed class LinkageCautionWording : MessageWording<LinkageCaution>
{
    protected override string Word(LinkageCaution message) => message switch
    {
        LinkageCaution.LargePerson large => WordLargePerson(large),
        LinkageCaution.NearlyIdenticalLists(var first, var second, var share) => T($"""
            Lists {first} and {second} are nearly identical: {Format.Percent(share)} of the people on the shorter are on the other too. If
            they are the same file or come from one register, the estimate is far too low. Replace the wrong file, or leave out one of
            the two lists or pool them when you estimate.
            """),
        LinkageCaution.FieldNeverAgrees(var field, var list, var others) => T($"""
            “{field.Label()}” almost never agrees between list {list} and {Format.List(others)}, even where records agree on the other
            identifiers. It is written differently there, or comes from the wrong column. Matches are missed, which makes the estimate
            too high. Check the column in each file, and replace the file that is wrong.
            """),
        LinkageCaution.NobodyInCommon(var lists) => T($"""
            Almost nobody on {Format.List(lists)} was found on any other list. If an identifier is written differently there, so that it
            never agrees, the estimate is far too high. Check the identifiers' columns in each file, and that the lists cover the same
            people and period.
            """),
        LinkageCaution.LeftUnconverted(var conversion) => Sentences(
            conversion.DescribeDifference(),
            T("The difference was not converted, so matches are missed and the estimate is too high."),
            conversion.Scope == ConversionScope.TurnedOff
                ? T("Turn the conversion on, or replace the file with a corrected one.")
                : T("Replace the file with one that writes every record in the same way.")),
        LinkageCaution.UnsureWhichList(var conversion) => WordUnsure(conversion),
        LinkageCaution.AgesScreenedAsWritten(var list) => T($"""
            The study's age limits were applied to list {list} before its dates of birth were converted, so some people are wrongly
            in or out. Replace the file with one that has the right dates.
            """),
        LinkageCaution.EmptiedByRules(var list) => T($"""
            The rules on who counts leave out every record of list {list}, so it adds nothing to the estimate. Check the study's period,
            ages, areas and codes, and the columns that the list gives for them.
            """),
        LinkageCaution.NothingToMatchOn(var list) => T($"""
            No record of list {list} has enough to match on, so it adds nothing to the estimate. Check that its identifiers were read
            from the right columns.
            """),
        _ => throw Unworded(message),
    };

    private static string WordLargePerson(LinkageCaution.LargePerson large) => Sentences(
        Plural(
            large.Records,
            $"One person is implausibly large, with {large.Records:N0} record (on {Format.List(large.Lists)}).",
            $"One person is implausibly large, with {large.Records:N0} records (on {Format.List(large.Lists)})."),
        large.Shared is [] ? null : T($"What these records have in common: {large.Shared.ListLabels()}."),
        large.People > 1 ? T($"People of this kind in all: {large.People:N0}.") : null,
        T("""
            Different people have probably been joined through a dummy value, or an identifier too weak to tell them apart, which distorts
            the estimate. Have the dummy values left blank, or add an identifier, and link again.
            """));

    private static string WordUnsure(Conversion conversion) => conversion.Rewriting.GetField() == ConvertedField.Sex
        ? T($"""
            Lists {conversion.List} and {conversion.Reference} code sex in opposite ways, and the data cannot show which is right. If it is
            {conversion.List}, which was converted, then men and women are exchanged in the results. Ask the agencies, and read the wrong
            list again with the right codes.
            """)
        : T($"""
            Lists {conversion.List} and {conversion.Reference} give the same people dates of birth years apart, and the data cannot show
            which is right. If it is {conversion.List}, which was converted, then the ages in the results are wrong. Ask the agencies, and
            replace the file that is wrong.
            """);
}

internal static class LinkageCautionFindings
{
    /// <summary>Says only which check raised the caution, so that it tells an agency nothing about another's list.</summary>
    public static string StateFinding(this LinkageCaution caution) => caution switch
    {
        LinkageCaution.LargePerson => T("The check for different people joined as one raised a caution."),
        LinkageCaution.NearlyIdenticalLists => T("The check for a source that was counted twice raised a caution."),
        LinkageCaution.EmptiedByRules or LinkageCaution.NothingToMatchOn =>
            T("The check that every list adds to the estimate raised a caution."),
        _ => T("The check that the lists write their identifiers in the same way raised a caution."),
    };
}
