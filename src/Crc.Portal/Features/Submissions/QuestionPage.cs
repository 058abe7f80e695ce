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
