using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Submissions;

internal sealed class ColumnsForm
{
    /// <summary>One of <see cref="ToValue"/> for each column of the layout.</summary>
    public List<string> Uses { get; set; } = [];

    public static string ToValue(ColumnUse use) => use.Category is null ? $"{use.Role}" : $"{use.Role}:{use.Category}";

    public static IEnumerable<ColumnUse> Options(ListLayout layout) => layout.Request.Uses.Prepend(ColumnUse.Ignored);

    public ListChoices ApplyTo(ListLayout layout) => layout.Choices with
    {
        Columns = layout.Columns.Zip(Uses).ToDictionary(
            pair => pair.First.Heading,
            pair => Options(layout).FirstOrDefault(use => ToValue(use) == pair.Second) ?? ColumnUse.Ignored),
    };
}

internal static class EncodingChoices
{
    public static IReadOnlyList<Choice> All =>
    [
        new("", T("Work it out from the file")),
        new(TextEncoding.Western, T("Western European (à, ñ, ø)")),
        new(TextEncoding.Central, T("Central European (č, ł, ő)")),
    ];
}
