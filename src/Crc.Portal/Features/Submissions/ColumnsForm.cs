using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;

namespace Crc.Portal.Features.Submissions;

internal sealed class ColumnsForm
{
    /// <summary>One of <see cref="ToValue"/> for each column of the layout.</summary>
    public List<string> Uses { get; set; } = [];

    /// <summary>The name of a <see cref="DateSystem"/> for all the dates. Anything else leaves them as they are read.</summary>
    public string? Calendar { get; set; }

    public static string ToValue(ColumnUse use) => use.Category is null ? $"{use.Role}" : $"{use.Role}:{use.Category}";

    public static IEnumerable<ColumnUse> Options(ListLayout layout) => layout.Request.Uses.Prepend(ColumnUse.Ignored);

    public ListChoices ApplyTo(ListLayout layout) => WithCalendar(layout.Choices) with
    {
        Columns = layout.Columns.Zip(Uses).ToDictionary(
            pair => pair.First.Heading,
            pair => Options(layout).FirstOrDefault(use => ToValue(use) == pair.Second) ?? ColumnUse.Ignored),
    };

    private ListChoices WithCalendar(ListChoices choices) =>
        Enum.GetNames<DateSystem>().Contains(Calendar) ? choices.WithDatesIn(Enum.Parse<DateSystem>(Calendar!)) : choices;
}
