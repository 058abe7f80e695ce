using Crc.Analysis.Tables;

namespace Crc.Analysis.Disclosure;

/// <summary>
/// The estimate has to come from the true counts, so it could give a hidden one away: with two lists, n1·n2/N is the overlap. This
/// looks for proof that it does not: for each hidden count, a table in which that count differs and the report reads the same.
/// </summary>
/// <param name="readsTheSame">Whether the estimates from another table round to the ones that will be published.</param>
internal sealed class Deniability(CaptureTable table, Protection protection, Func<CaptureTable, bool> readsTheSame)
{
    private const int TriesForACell = 250;
    private const int MaxCompensations = 3;

    private readonly ProtectedTable published = new(table, protection);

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
        [var only] => Enumerable.Range(0, TriesForACell).Any(_ => Passes([Nudge(only), .. Compensations(only)])) ? null : only,
        _ when Passes(hidden.Select(Nudge)) => null,
        _ => FindExposed(hidden[..(hidden.Length / 2)]) ?? FindExposed(hidden[(hidden.Length / 2)..]),
    };

    private IEnumerable<Cell> Compensations(Cell changed) => random
        .GetItems(occupied, random.Next(MaxCompensations + 1))
        .Where(cell => cell != changed)
        .Select(Nudge);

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

    private bool Passes(IEnumerable<Cell> changes)
    {
        var counts = table.Strata.Select(stratum => stratum.Counts.ToArray()).ToArray();
        foreach (var cell in changes)
        {
            counts[cell.Stratum][cell.Pattern.Mask] = cell.Count;
        }

        var other = new CaptureTable(
            table.Lists, table.Variables, [.. table.Strata.Zip(counts, (stratum, own) => stratum.WithCounts(own))]);
        return published.LooksLike(new ProtectedTable(other, protection)) && readsTheSame(other);
    }

    private sealed record Cell(int Stratum, CapturePattern Pattern, long Count);
}
