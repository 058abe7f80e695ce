using Crc.Analysis.Tables;

namespace Crc.Analysis.Disclosure;

/// <summary>
/// The estimate has to come from the true counts, so it could give a hidden one away: with two lists, n1·n2/N is the overlap. This
/// looks for proof that it does not: for each hidden count, a table in which that count differs and the report reads the same.
/// </summary>
/// <param name="round">Rounds estimates as they will be published.</param>
internal sealed class Deniability(
    CaptureTable table, Protection protection, EstimateProbe probe, Func<PublishedEstimates, PublishedEstimates> round)
{
    private const int TriesForACell = 1000;
    private const int TriesForAGroup = 40;

    /// <summary>A fit of the shrinkage model is slow, so only the most promising tables of each search are given one.</summary>
    private const int SlowFitsForASearch = 4;

    /// <summary>A change that is hard to offset is offset in this many cells: those that move the estimate most.</summary>
    private const int Levers = 12;

    private const int MaxCompensations = 4;

    private readonly ProtectedTable published = new(table, protection);

    private readonly PublishedEstimates printed = round(probe.Published);

    // Seeded, so that the same table always gets the same verdict.
    private readonly Random random = new(1);

    private readonly Cell[] occupied =
    [
        .. table.Strata.SelectMany((stratum, index) => stratum.Counts.Select((count, mask) => new Cell(index, new(mask), count)))
            .Where(cell => cell.Count > 0),
    ];

    /// <returns>The capture pattern of a hidden count for which no such table was found, or null if all are safe.</returns>
    public CapturePattern? FindExposed() => FindExposed([.. occupied.Where(cell => protection.Hides(cell.Count))])?.Pattern;

    /// <summary>In a large table most hidden counts hardly move the estimate, so they are tried together and halved on failure.</summary>
    private Cell? FindExposed(Cell[] hidden) => hidden switch
    {
        [] => null,
        _ when AnyPasses(Balance(hidden)) => null,
        [var only] => AnyPasses(Offset(only)) ? null : only,
        _ => FindExposed(hidden[..(hidden.Length / 2)]) ?? FindExposed(hidden[(hidden.Length / 2)..]),
    };

    /// <summary>Changes to all these cells, with first those whose effects on the total should cancel best.</summary>
    private IEnumerable<Cell[]> Balance(Cell[] hidden) =>
        Draw(TriesForAGroup, () => [.. hidden.Select(Nudge), .. Compensate(hidden, occupied)]).OrderBy(PredictDisturbance);

    /// <summary>Changes to one cell and a few others, whose effects one at a time would together leave every figure as it is.</summary>
    private IEnumerable<Cell[]> Offset(Cell hidden)
    {
        Cell[] levers = [.. occupied.OrderByDescending(cell => Math.Abs(probe.GetInfluence(cell.Pattern))).Take(Levers)];
        return Draw(TriesForACell, () => [Nudge(hidden), .. Compensate([hidden], levers)])
            .OrderBy(PredictDisturbance)
            .Where(changes => ReadsTheSame(probe.Combine(changes.Select(cell => Apply([cell])))));
    }

    private static IEnumerable<Cell[]> Draw(int tries, Func<Cell[]> change) => Enumerable.Range(0, tries)
        .Select(_ => change())
        .DistinctBy(changes => string.Join(' ', changes.Select(cell => (cell.Stratum, cell.Pattern.Mask, cell.Count)).Order()));

    private IEnumerable<Cell> Compensate(Cell[] changed, Cell[] among) =>
        random.GetItems(among, random.Next(MaxCompensations + 1)).Except(changed).Select(Nudge);

    /// <summary>The cell with another count that would be printed alike.</summary>
    private Cell Nudge(Cell cell)
    {
        long[] nearby = protection.Hides(cell.Count) ? [cell.Count - 1, cell.Count + 1] : [.. Around(cell.Count)];
        var alike = nearby
            .Where(count => count != cell.Count && Printed(count) == Printed(cell.Count))
            .DefaultIfEmpty(cell.Count)
            .ToArray();
        return cell with { Count = alike[random.Next(alike.Length)] };
    }

    private static IEnumerable<long> Around(long count) => Enumerable.Range(-4, 9).Select(step => count + step).Where(near => near > 0);

    private long? Printed(long count) => protection.Hides(count) ? null : Protection.Round(count);

    private bool AnyPasses(IEnumerable<Cell[]> candidates) => candidates
        .Select(Apply)
        .Where(other => published.LooksLike(new ProtectedTable(other, protection)))
        .Take(probe.IsQuick ? TriesForAGroup : SlowFitsForASearch)
        .Any(other => ReadsTheSame(probe.Predict(other)));

    private double PredictDisturbance(Cell[] changes) =>
        Math.Abs(changes.Sum(cell => (cell.Count - table.Strata[cell.Stratum].Count(cell.Pattern)) * probe.GetInfluence(cell.Pattern)));

    private bool ReadsTheSame(PublishedEstimates? estimates) => estimates is not null && printed.Matches(round(estimates));

    private CaptureTable Apply(Cell[] changes)
    {
        var counts = table.Strata.Select(stratum => stratum.Counts.ToArray()).ToArray();
        foreach (var cell in changes)
        {
            counts[cell.Stratum][cell.Pattern.Mask] = cell.Count;
        }

        return new(table.Lists, table.Variables, [.. table.Strata.Zip(counts, (stratum, own) => stratum.WithCounts(own))]);
    }

    private sealed record Cell(int Stratum, CapturePattern Pattern, long Count);
}
