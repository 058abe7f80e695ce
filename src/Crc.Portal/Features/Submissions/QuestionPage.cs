using Crc.Analysis.Identifiers;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Submissions;

internal sealed record QuestionPart(string Legend, IReadOnlyList<Choice> Choices);

/// <summary>A question of the reader's, in words.</summary>
/// <param name="Topic">Goes with the answers, so that a second click cannot answer the next question unseen.</param>
internal sealed record QuestionPage(string Topic, string Title, string Reason, IReadOnlyList<QuestionPart> Parts)
{
    private const string NoColumn = "none";

    private static Choice[] Sexes =>
        [Choice.FromEnum(Sex.Male, T("Male")), Choice.FromEnum(Sex.Female, T("Female")), new("Neither", T("Other, or not known"))];

    public static QuestionPage? FromReading(ListReading reading) => reading switch
    {
        SheetQuestion(var sheets) => new(
            "sheet",
            T("Which sheet holds the list?"),
            T("""
                More than one sheet looks like a list, and only one is read. If the list is spread over several, copy them into one
                first.
                """),
            [new(T("The list is on the sheet"), [.. sheets.Select(sheet => new Choice(sheet, sheet))])]),
        DateOrderQuestion(var field, var heading, var example, var readings) => new(
            field.Key(),
            T("Does the day or the month come first?"),
            T($"The dates in the column “{heading}” can be read in more than one way. Your answer applies to the whole column."),
            [new(T($"{example} means"), [.. readings.Select(meaning => DateChoice(meaning.Key, meaning.Value))])]),
        DateSystemQuestion(var field, var heading, var example, var readings) => new(
            $"calendar-{field.Key()}",
            T("How are the dates counted?"),
            T($"The dates in the column “{heading}” can be read in more than one way. Your answer applies to the whole column."),
            [new(T($"{example} means"), [.. readings.Select(meaning => DateChoice(meaning.Key, meaning.Value))])]),
        CodePageQuestion(var readings) => new(
            "encoding",
            T("Which spelling is right?"),
            T("The file does not say which alphabet it is written in. These are some of its words, read in each that it could be."),
            [new(T("The right spelling is"), [.. readings.Select(page => new Choice(page.Name, page.Label()))])]),
        HiddenRowsQuestion(var hidden, var shown) => new(
            "hidden-rows",
            T("Do the hidden rows belong on the list?"),
            Plural(hidden, $"The sheet has {hidden:N0} hidden row, perhaps because a filter is on.",
                $"The sheet has {hidden:N0} hidden rows, perhaps because a filter is on."),
            [new(T("The list is"), [new(bool.FalseString, T($"Only the rows that show ({shown:N0})")),
                new(bool.TrueString, T($"All the rows, hidden or not ({hidden + shown:N0})"))])]),
        RuleColumnQuestion(var rule, var candidates) => new(
            $"rule-{rule}",
            AskFor(rule),
            T("The study counts only some records, and needs this to tell which. No column was recognised as holding it."),
            [new(T("It is in the column"), [.. candidates.Select(ColumnChoice), new(NoColumn, T("None of these"))])]),
        SexCodesQuestion(var heading, var codes) => new(
            "sex",
            T("What do the codes for sex mean?"),
            T($"The column “{heading}” has codes that mean different things in different places."),
            [.. codes.Select(code => new QuestionPart(T($"“{code}” means"), Sexes))]),
        _ => null,
    };

    /// <summary>The answers that were given about the codes for sex, as the page that checks them repeats them.</summary>
    public static string DescribeSexCodes(IReadOnlyDictionary<string, Sex?> codes) => string.Join(", ", codes.Select(DescribeSexCode));

    private static string DescribeSexCode(KeyValuePair<string, Sex?> code) => code.Value switch
    {
        Sex.Male => T($"{code.Key} is male"),
        Sex.Female => T($"{code.Key} is female"),
        _ => T($"{code.Key} is other or not known"),
    };

    private static string AskFor(StudyRule rule) => rule switch
    {
        StudyRule.Period => T("Which column holds the date of contact?"),
        StudyRule.Ages => T("Which column holds the age or the date of birth?"),
        StudyRule.Areas => T("Which column holds the area?"),
        StudyRule.Postcodes => T("Which column holds the postcode?"),
        _ => T("Which column holds the diagnosis or drug codes?"),
    };

    private static Choice ColumnChoice(ListColumn column) =>
        new($"{column.Position}", T($"{column.Heading}: {string.Join(", ", column.Samples)}"));

    private static Choice DateChoice(DateSystem system, DateOnly? date) =>
        Choice.FromEnum(system, date is { } day ? T($"{system.Label()}: {Format.Date(day)}") : system.Label());

    private static Choice DateChoice(DateOrder order, DateOnly? date) => Choice.FromEnum(order, (order, date) switch
    {
        (DateOrder.Dmy, { } day) => T($"{Format.Date(day)} (day first)"),
        (DateOrder.Mdy, { } day) => T($"{Format.Date(day)} (month first)"),
        (_, { } day) => T($"{Format.Date(day)} (year first)"),
        (DateOrder.Dmy, null) => T("A mistake (day first)"),
        (DateOrder.Mdy, null) => T("A mistake (month first)"),
        (_, null) => T("A mistake (year first)"),
    });
}
