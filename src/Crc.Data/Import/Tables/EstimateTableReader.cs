using System.Globalization;
using System.Text.RegularExpressions;
using Crc.Analysis;
using Crc.Analysis.Intervals;
using Crc.Analysis.Pooling;
using Crc.Analysis.Tables;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>Reads estimates that are to be pooled: a row for each, with its source, its limits and perhaps its area.</summary>
internal sealed partial class EstimateTableReader
{
    private const int MaxRows = 10_000;

    private static readonly CountFile File = new(HeadsEstimates);
    private static readonly EstimateColumn[] Figures = [EstimateColumn.Estimate, EstimateColumn.Lower, EstimateColumn.Upper];

    private readonly CountTable table;
    private readonly ILookup<EstimateColumn?, Column> columns;
    private readonly Column? source;
    private readonly List<Column> periods;

    /// <summary>The columns of districts and regions, the finest first.</summary>
    private readonly List<Column> places;

    /// <summary>The marks that some figure has before its decimals. In such a file they do not set off thousands.</summary>
    private readonly char[] decimalMarks;

    private EstimateTableReader(CountTable table)
    {
        this.table = table;
        columns = table.Columns.ToLookup(column => EstimateHeadings.FindRole(column.Heading));
        periods = [.. columns[null].Where(column => TableHeadings.IsPeriod(column.Heading) && column.Values.Count > 1)];
        places = [.. columns[EstimateColumn.Area].Reverse().OrderByDescending(CountLevels)];
        source = Find(EstimateColumn.Source)
            ?? columns[null].FirstOrDefault(column => !column.IsMostlyNumeric() && !TellsPeopleApart(column.Heading));
        decimalMarks = [.. FigureCells.SelectMany(cell => Decimals().Match(cell).Value).Distinct()];
    }

    private IEnumerable<string> FigureCells => Figures.SelectMany(role => Find(role)?.Values ?? []);

    /// <param name="level">That of the intervals for which the file gives none.</param>
    public static Outcome<TableReading<List<PlacedEstimate>>> Read(byte[] content, FileChoices choices, double level) =>
        File.Read(content, choices, table => new EstimateTableReader(SplitIntervals(WithoutSummaries(table))).Read(level));

    private static int HeadsEstimates(Row row, Row next) =>
        row.Filled.Select(EstimateHeadings.FindRole).OfType<EstimateColumn>().Distinct().Count() is > 1 and var roles
        && !row.Filled.Any(cell => WholeNumbers.Number(cell) is not null)
            ? roles
            : 0;

    private static bool TellsPeopleApart(string heading) =>
        Subgroup().IsMatch(CellText.Key(heading)) || TableHeadings.FindVariable(heading) is not null;

    private static int CountLevels(Column column) => column.Values.Where(cell => cell is not "").Distinct(Spelling.Comparer).Count();

    /// <summary>A row that is already the pool of the others would count them twice.</summary>
    private static CountTable WithoutSummaries(CountTable table)
    {
        var names = table.Columns.FirstOrDefault(column => EstimateHeadings.FindRole(column.Heading) is EstimateColumn.Source);
        return names is null ? table : table.PassOver([.. table.Rows.Where(row => Summary().IsMatch(names[row]))]);
    }

    /// <summary>Reports print both limits in one cell, in a column of its own or in brackets after the estimate.</summary>
    private static CountTable SplitIntervals(CountTable table)
    {
        var roles = table.Columns.ToLookup(column => EstimateHeadings.FindRole(column.Heading));
        var joined = roles[EstimateColumn.Interval].Concat(roles[EstimateColumn.Estimate])
            .FirstOrDefault(column => column.Values.Any(Limits().IsMatch));
        if (joined is null || roles.Contains(EstimateColumn.Lower))
        {
            return table;
        }

        var percent = (100 * EstimateHeadings.FindLevel(joined.Heading))?.ToString("0.#", CultureInfo.InvariantCulture);
        Column Take(string part) => CountTable.CreateColumn(
            $"{part} {percent}".Trim(),
            joined.ReadEach(cell => Limits().Match(cell) is { Success: true } found ? found.Groups[part].Value.Trim() : cell));

        var hasEstimate = joined.Values.Any(cell => Limits().Match(cell).Groups["estimate"].Success);
        return table.Replace(joined, hasEstimate ? [Take("estimate"), Take("lower"), Take("upper")] : [Take("lower"), Take("upper")]);
    }

    private Column? Find(EstimateColumn role) => columns[role].FirstOrDefault();

    private Outcome<TableReading<List<PlacedEstimate>>> Read(double level)
    {
        if ((CheckColumns() ?? CheckCells()) is { } refusal)
        {
            return refusal;
        }

        var areas = NameAreas();
        var estimates = new List<PlacedEstimate>();
        foreach (var row in table.Rows)
        {
            var estimate = ReadRow(row, level);
            if (estimate.IsRefused)
            {
                return new EstimateFileRefusal.FaultyRow(table.RowNumbers[row], estimate.Refusal);
            }

            estimates.Add(new(areas[row], estimate.Value));
        }

        return new TableReading<List<PlacedEstimate>>(estimates, [.. table.Notes, .. NoteAssumptions()]);
    }

    private EstimateFileRefusal? CheckColumns()
    {
        var rivals = Figures.Select(role => columns[role].ToList()).FirstOrDefault(same => same.Count > 1);
        var dividing = columns[null].FirstOrDefault(column =>
            TellsPeopleApart(column.Heading)
            && !(TableHeadings.IsResidents(column.Heading) && column.IsMostlyNumeric())
            && column.Values.Distinct(Spelling.Comparer).Count() > 1);
        return table.RowNumbers.Count == 0 ? new EstimateFileRefusal.OnlyTotals()
            : !Figures.All(role => columns.Contains(role))
                ? new EstimateFileRefusal.MissingColumns([.. table.Columns.Select(column => column.Heading)])
            : rivals is not null ? new EstimateFileRefusal.RivalColumns(rivals[0].Heading, rivals[1].Heading)
            : dividing is not null ? new EstimateFileRefusal.DifferentPeople(dividing.Heading)
            : table.RowNumbers.Count > MaxRows ? new EstimateFileRefusal.TooManyRows(MaxRows)
            : null;
    }

    private EstimateFileRefusal? CheckCells()
    {
        foreach (var column in Figures.Append(EstimateColumn.Level).Append(EstimateColumn.Seen).Select(Find).OfType<Column>())
        {
            var isLevel = column == Find(EstimateColumn.Level);
            if (column.FindCell(cell => !MissingValue.Is(cell) && (isLevel ? ParseLevel(cell) : Parse(cell)) is null) is >= 0 and var row)
            {
                return new EstimateFileRefusal.NotANumber(table.RowNumbers[row], column.Heading, column[row]);
            }
        }

        // A blank could mean the area above, or the whole.
        return places is [var finest, ..] && finest.FindCell(cell => cell is "") is >= 0 and var blank
            ? new EstimateFileRefusal.NoArea(table.RowNumbers[blank], finest.Heading)
            : null;
    }

    private static double? ParseLevel(string cell) => PlainNumber.Parse(cell) is { } level ? Confidence.ToProportion(level) : null;

    private double? Parse(string cell) =>
        OneGroup().IsMatch(cell) && cell.IndexOfAny(decimalMarks) >= 0 ? PlainNumber.Parse(cell) : WholeNumbers.Number(cell);

    private Outcome<SourceEstimate> ReadRow(int row, double level)
    {
        string Cell(EstimateColumn role) => Find(role)?[row] ?? "";

        var names = columns[EstimateColumn.Source].DefaultIfEmpty(source).Concat(periods).Select(column => column?[row]);
        var name = string.Join(", ", names.Where(part => !string.IsNullOrEmpty(part)).DefaultIfEmpty($"#{row + 1}"));
        var estimate = SourceEstimate.Create(
            name,
            Parse(Cell(EstimateColumn.Estimate)),
            Parse(Cell(EstimateColumn.Lower)),
            Parse(Cell(EstimateColumn.Upper)),
            ParseLevel(Cell(EstimateColumn.Level)) ?? FindHeadedLevel() ?? level);
        return estimate.IsRefused ? estimate : estimate.Value with
        {
            Seen = (long?)Parse(Cell(EstimateColumn.Seen)),
            Data = MissingValue.Is(Cell(EstimateColumn.Data)) ? null : Spelling.Key(Cell(EstimateColumn.Data)),
        };
    }

    /// <summary>The lower limit's heading is read, since the upper's may be a percentile such as 97.5%.</summary>
    private double? FindHeadedLevel() => EstimateHeadings.FindLevel(Find(EstimateColumn.Lower)!.Heading);

    /// <summary>Null for an estimate of the whole. A district that has a namesake in another region is named with its region.</summary>
    private string?[] NameAreas()
    {
        var levels = places.ConvertAll(StratumLevels.Read);
        if (levels is [])
        {
            return new string?[table.RowNumbers.Count];
        }

        string Qualify(int row) => string.Join(", ", levels.Select(column => column[row]).Where(level => level is not ""));

        var namesakes = table.Rows.DistinctBy(Qualify).CountBy(row => levels[0][row]).ToDictionary();
        return [.. levels[0].Select((area, row) => namesakes[area] > 1 ? Qualify(row) : WholeArea().IsMatch(area) ? null : area)];
    }

    private IEnumerable<Message> NoteAssumptions()
    {
        var unused = columns[null].Except([source, .. periods]).Select(column => column!.Heading).ToList();
        if (unused is not [])
        {
            yield return new CountTableNote.ColumnsIgnored(unused);
        }

        foreach (var column in periods)
        {
            yield return new CountTableNote.PeriodsPooled(column.Heading);
        }

        if (!decimalMarks.Contains('.') && FigureCells.FirstOrDefault(cell => OneGroup().IsMatch(cell) && cell.Contains('.')) is { } cell)
        {
            yield return new CountTableNote.ThousandsAssumed(cell, (long)Parse(cell)!.Value);
        }
    }

    /// <summary>A mark that cannot set off thousands, by the number of digits after it or before it.</summary>
    [GeneratedRegex(@"[.,](?=([0-9]{1,2}|[0-9]{4,})$)|(?<=[0-9]{4}|^0)[.,](?=[0-9]{3}$)")]
    private static partial Regex Decimals();

    [GeneratedRegex("^[0-9]{1,3}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(
        @"^((?<estimate>[0-9][0-9.,' ]*)(?=[(\[]))?[(\[]?"
            + @"(?<lower>[0-9][0-9.,' ]*?) ?([-–—;]|to|à|a|bis|, ) ?(?<upper>[0-9][0-9.,' ]*)[)\]]?$")]
    private static partial Regex Limits();

    [GeneratedRegex("^(total|overall|average|mean|(pooled|combined|consensus)( (estimate|figure|total))?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Summary();

    [GeneratedRegex(
        "^(total|overall|all|national|nacional|nationwide|(the )?whole( (country|area|study))?|all (areas|districts|regions))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex WholeArea();

    [GeneratedRegex("^((key|target)?(population|pop)(group|type)?|kp|(sub)?group|stratum|strata)$")]
    private static partial Regex Subgroup();
}
