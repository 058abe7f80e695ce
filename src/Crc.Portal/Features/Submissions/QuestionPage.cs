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
    private static readonly Choice[] Sexes =
        [Choice.Of(Sex.Male, "Male"), Choice.Of(Sex.Female, "Female"), new("Neither", "Other, or not known")];

    public static QuestionPage? Of(ListReading reading) => reading switch
    {
        SheetQuestion(var sheets) => new(
            "sheet",
            "Which sheet holds the list?",
            "More than one sheet looks like a list, and only one is read. If the list is spread over several, copy them into one first.",
            [new("The list is on the sheet", [.. sheets.Select(sheet => new Choice(sheet, sheet))])]),
        DateOrderQuestion(var field, var heading, var example, var readings) => new(
            field.Key(),
            "Does the day or the month come first?",
            $"The dates in the column “{heading}” can be read in more than one way. Your answer applies to the whole column.",
            [new($"{example} means", [.. readings.Select(meaning => DateChoice(meaning.Key, meaning.Value))])]),
        SexCodesQuestion(var heading, var codes) => new(
            "sex",
            "What do the codes for sex mean?",
            $"The column “{heading}” has codes that mean different things in different places.",
            [.. codes.Select(code => new QuestionPart($"“{code}” means", Sexes))]),
        _ => null,
    };

    public static string OrderInWords(DateOrder order) =>
        order switch { DateOrder.Dmy => "Day first", DateOrder.Mdy => "Month first", _ => "Year first" };

    private static Choice DateChoice(DateOrder order, DateOnly? date) =>
        Choice.Of(order, $"{(date is { } day ? Format.Date(day) : "A mistake")} ({OrderInWords(order).ToLowerInvariant()})");
}
