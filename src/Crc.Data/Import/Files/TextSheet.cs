using Crc.Analysis;
using CsvHelper;

namespace Crc.Data.Import.Files;

/// <summary>A CSV or TSV file.</summary>
internal sealed class TextSheet : Sheet
{
    private const int RowsToJudgeSeparator = 100;

    // In order of preference: the later ones are the likelier to stand inside a cell.
    private static readonly char[] Separators = ['\t', ';', '|', ','];

    private readonly byte[] content;
    private readonly TextEncoding encoding;
    private readonly char? declaredSeparator;
    private readonly char separator;

    public TextSheet(byte[] content, TextEncoding encoding)
    {
        this.content = content;
        this.encoding = encoding;
        declaredSeparator = FindDeclaredSeparator();
        separator = declaredSeparator ?? Separators.MaxBy(Regularity);
    }

    public override IReadOnlyList<ReadingNote> Notes =>
        encoding.Likely is [var page, ..] ? [new ReadingNote.EncodingInferred(page.Kind), .. base.Notes] : base.Notes;

    public override IReadOnlyList<CodePageReading> RivalCodePages =>
        encoding is { Sample: { } sample, Likely: [_, _, ..] likely } ? sample.Show(likely) : [];

    public override IReadOnlyList<CodePageReading> ShowCodePages() => encoding.Sample?.Show(CodePage.All) ?? [];

    protected override Refusal? ScanRaw(Func<Row, bool> visit) => Split(separator, visit);

    private char? FindDeclaredSeparator()
    {
        var start = encoding.Encoding.GetString(content, 0, Math.Min(content.Length, 32)).TrimStart('\uFEFF', '"');
        return start.ToLowerInvariant() is ['s', 'e', 'p', '=', ('\t' or (>= ' ' and <= '~')) and not '"' and var declared, ..]
            ? declared
            : null;
    }

    /// <summary>The right separator cuts the most rows into the same number of cells.</summary>
    private (int Rows, int Cells) Regularity(char candidate)
    {
        var widths = new List<int>();
        Split(candidate, row =>
        {
            widths.Add(row.Cells.Length);
            return widths.Count < RowsToJudgeSeparator;
        });
        return widths.Where(width => width > 1).CountBy(width => width).Select(same => (same.Value, same.Key)).DefaultIfEmpty().Max();
    }

    private Refusal? Split(char delimiter, Func<Row, bool> visit)
    {
        var swallowedRows = false;
        using var reader = CsvReader.Create(new MemoryStream(content), new CsvReaderOptions
        {
            Encoding = encoding.Encoding,
            Separator = delimiter,
            DetectSeparatorHint = false,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            MaxRecordSize = 4 * FileLimits.MaxColumns * FileLimits.MaxCellLength,
            OnMalformedRecord = malformed => swallowedRows |= malformed.RawRecord.AsSpan().ContainsAny('\r', '\n'),
        });

        // A spreadsheet does not show the line that declares the separator.
        var number = declaredSeparator is null ? 1 : 0;
        try
        {
            for (; reader.Read() && !swallowedRows; number++)
            {
                if (number > 2 * FileLimits.MaxRows)
                {
                    return FileLimits.TooManyRows;
                }

                if (number > 0 && !visit(new Row(number, reader.Current.ToArray())))
                {
                    break;
                }
            }
        }
        catch (CsvFormatException)
        {
            return new UserFileRefusal.EndlessRow(number, FileLimits.MaxColumns, FileLimits.MaxCellLength);
        }

        return swallowedRows ? new UserFileRefusal.UnclosedQuote(number) : null;
    }
}
