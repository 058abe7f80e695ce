using Crc.Data.Reports;

namespace Crc.Portal.Reports.Content;

/// <summary>A whole report, as plain data. The PDF, the Word file and the web page are all drawn from it.</summary>
/// <param name="Kind">Above the title, such as "Population estimate".</param>
/// <param name="Imprint">Under the title and at the foot of each page: the edition, version and date.</param>
/// <param name="Summary">The first page, which must stand by itself.</param>
/// <param name="Body">The rest. Its sections, tables and figures are numbered when it is shown.</param>
internal sealed record ReportDocument(
    string Kind, string Title, string Subtitle, string Imprint, IReadOnlyList<Block> Summary, IReadOnlyList<Block> Body)
{
    /// <summary>False for a short document, whose sections are neither listed nor numbered.</summary>
    public bool HasContents { get; init; } = true;

    /// <summary>Its organisation and logo head the first page.</summary>
    public Issuer Issuer { get; init; } = new();

    /// <summary>The authors and the contact, in one line under the imprint.</summary>
    public string? Byline { get; init; }

    /// <summary>What it was written in. Whatever draws it uses the same, for numbers and for words such as "Contents".</summary>
    public Language Language { get; init; } = Language.Current;

    /// <summary>The technical tables. They start on a new page, and their sections have letters.</summary>
    public IReadOnlyList<Block> Annex { get; init; } = [];

    /// <summary>All that follows the first page: the body, and then the annex.</summary>
    /// <param name="writeNumber">Writes the number of a table or a figure, for a format that makes more of it than text.</param>
    public IReadOnlyList<Block> NumberedBody(Func<int, string>? writeNumber = null)
    {
        writeNumber ??= number => $"{number}";
        var tables = 0;
        var figures = 0;
        return
        [
            .. NumberSections().Concat(LetterAnnexes()).Select(block => block switch
            {
                Table table => table with { Caption = T($"Table {writeNumber(++tables)}. {table.Caption}") },
                Figure figure => figure with { Caption = T($"Figure {writeNumber(++figures)}. {figure.Caption}") },
                _ => block,
            }),
        ];
    }

    private IEnumerable<Block> NumberSections()
    {
        var number = 0;
        return Body.Select(block =>
            block is Heading { Level: 1 } heading && HasContents ? heading with { Text = $"{++number}. {heading.Text}" } : block);
    }

    private IEnumerable<Block> LetterAnnexes()
    {
        var letter = 'A';
        return Annex.Select((block, index) => block is Heading { Level: 1 } heading
            ? heading with { Text = T($"Annex {letter++}. {heading.Text}"), StartsPage = index == 0 }
            : block);
    }
}
