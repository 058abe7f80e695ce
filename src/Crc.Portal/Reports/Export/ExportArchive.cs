using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using Crc.Analysis.Estimation;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Data.Import;
using Crc.Data.Storage;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Export;

/// <summary>One analysis as a ZIP for re-analysis: tables as CSV and XLSX, results as JSON, charts as SVG, and an R script.</summary>
internal static class ExportArchive
{
    private const int MaxSheetNameLength = 31;

    /// <param name="models">Every model that was fitted, not only the leading ones.</param>
    public static byte[] Of(Findings findings, IReadOnlyList<ModelResult> models)
    {
        var results = ResultSections.Of(findings, scope: null, maxModels: 0);
        Block[] blocks = [.. results.Overlap, .. results.ModelChart, .. results.RateChart, .. results.Diagnostics, .. results.Sensitivity];
        var sheets = Sheets(findings, models, [.. results.Lists, .. results.Rates, .. blocks, .. results.Counts]);
        sheets.Add(new Sheet("estimate", Rows(findings.Headline())));

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            sheets.ForEach(sheet => Add(zip, $"tables/{sheet.Name}.csv", SafeCsv.ForDownload(sheet.Rows)));
            Add(zip, "tables.xlsx", Workbook(sheets));
            Add(zip, "results.json", Json(findings, models));
            foreach (var (index, figure) in blocks.OfType<Figure>().Index())
            {
                var svg = SvgCanvas.Draw(figure.Chart, figure.HowToRead);
                Add(zip, $"charts/{index + 1}-{Slug(figure.Caption)}.svg", Encoding.UTF8.GetBytes(svg));
            }

            if (findings is OverlapFindings overlap && RefitScript.Of(overlap) is { } script)
            {
                Add(zip, "refit.R", Encoding.UTF8.GetBytes(script));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>The capture table and the models unrounded, then the report's tables as they are printed.</summary>
    private static List<Sheet> Sheets(Findings findings, IReadOnlyList<ModelResult> models, Block[] blocks) =>
    [
        .. findings is OverlapFindings overlap
            ? new Sheet[] { new("capture-table", Rows(overlap.Result.Table)), new("models", ModelSheet.Rows(models)) }
            : [],
        .. blocks.OfType<Table>().Select((table, index) => new Sheet($"{index + 1}-{Slug(table.Caption)}", Rows(table))),
    ];

    private static IEnumerable<IEnumerable<string?>> Rows(Headline? headline)
    {
        double?[] figures = [headline?.Total.Value, headline?.Total.Lower, headline?.Total.Upper];
        return
        [
            ["total", "lower", "upper", "method"],
            [.. figures.Select(figure => figure?.ToString(CultureInfo.InvariantCulture)), headline?.Method],
        ];
    }

    private static IEnumerable<IEnumerable<string?>> Rows(CaptureTable table) =>
    [
        [.. table.Lists, .. table.Variables, "count"],
        .. from stratum in table.Strata
           from pattern in Bits.Patterns(table.Lists.Count)
           let presence = table.Lists.Select((_, list) => $"{(pattern >> list) & 1}")
           select presence.Concat(stratum.Levels).Append($"{stratum.Counts[pattern]}"),
    ];

    private static IEnumerable<IEnumerable<string?>> Rows(Table table) =>
    [
        table.Columns.Select(column => column.Header),
        .. table.Rows.Select(
            row => row.Cells.Select(cell => cell.Draw()).Zip(table.Columns, (cell, column) => column.IsNumber ? cell.Replace(",", "").Replace('−', '-') : cell)),
    ];

    private static byte[] Workbook(List<Sheet> sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            var sheet = workbook.AddWorksheet(name[..Math.Min(name.Length, MaxSheetNameLength)]);
            sheet.Cell(1, 1).InsertData(rows.Select((row, index) => row.Select(cell => index == 0 ? cell : Typed(cell)).ToArray()));
            sheet.Row(1).Style.Font.Bold = true;
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>A number, unless it is a code with a leading zero. ClosedXML stores text as a value, never as a formula.</summary>
    private static object? Typed(string? cell) =>
        cell is not ['0', >= '0' and <= '9', ..]
        && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : cell;

    /// <summary>For overlaps, what <c>crc estimate --json</c> prints.</summary>
    private static byte[] Json(Findings findings, IReadOnlyList<ModelResult> models)
    {
        if (findings is not OverlapFindings { Result: var result })
        {
            return Encoding.UTF8.GetBytes(StoredJson.Write(findings));
        }

        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new() { Indented = true }))
        {
            json.WriteStartObject();
            EstimateJson.Write(json, result with { Search = result.Search is null ? null : result.Search with { Models = models } });
            json.WriteEndObject();
        }

        return bytes.ToArray();
    }

    /// <summary>Captions hold users' words, so a file name takes only their plain letters.</summary>
    private static string Slug(string caption) => string.Join(
        '-', string.Concat(caption.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(8));

    private static void Add(ZipArchive zip, string name, byte[] content)
    {
        using var entry = zip.CreateEntry(name).Open();
        entry.Write(content);
    }

    private sealed record Sheet(string Name, IEnumerable<IEnumerable<string?>> Rows);
}
