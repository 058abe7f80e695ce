namespace Crc.Portal.Reports.Content;

/// <summary>A whole report, as plain data. Only <c>Reports/Pdf</c> knows how it becomes a PDF.</summary>
/// <param name="Kind">Above the title, such as "Population estimate".</param>
/// <param name="Imprint">Under the title and at the foot of each page: the edition, version and date.</param>
/// <param name="Summary">The first page, which must stand by itself.</param>
/// <param name="Body">The rest. Its sections, tables and figures are numbered when it is shown.</param>
internal sealed record ReportDocument(
    string Kind, string Title, string Subtitle, string Imprint, IReadOnlyList<Block> Summary, IReadOnlyList<Block> Body)
{
    /// <summary>False for a short document, whose sections are neither listed nor numbered.</summary>
    public bool HasContents { get; init; } = true;

    public IReadOnlyList<Block> NumberedBody()
    {
        var sections = 0;
        var tables = 0;
        var figures = 0;
        return
        [
            .. Body.Select(block => block switch
            {
                Heading { Level: 1 } heading when HasContents => heading with { Text = $"{++sections}. {heading.Text}" },
                Table table => table with { Caption = T($"Table {++tables}. {table.Caption}") },
                Figure figure => figure with { Caption = T($"Figure {++figures}. {figure.Caption}") },
                _ => block,
            }),
        ];
    }
}
