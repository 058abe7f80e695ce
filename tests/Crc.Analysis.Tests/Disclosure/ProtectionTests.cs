using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Tests.Disclosure;

public sealed class ProtectionTests
{
    private static readonly Protection Usual = new();

    [Fact]
    public void Small_counts_are_hidden_zeros_are_kept_and_the_rest_are_rounded_to_five()
    {
        var table = new ProtectedTable(CaptureTable.Unstratified(["A", "B", "C"], [0, 88, 57, 1, 5, 4, 0, 8]), Usual);

        Assert.Equal([90, 55, null, 5, null, 0, 10], Enumerable.Range(1, 7).Select(mask => table.Count(new(mask))));
    }

    [Fact]
    public void An_interval_is_rounded_outward() =>
        Assert.Equal(new Estimate(2300, 1500, 3800), Protection.Coarsen(new Estimate(2297.05, 1586.7, 3716.3)));

    // Figures that do not depend on a hidden count cannot give it back, by subtraction or in any other way.
    [Fact]
    public void No_cell_or_margin_changes_when_the_hidden_counts_do()
    {
        var random = new Random(7);
        for (var round = 0; round < 300; round++)
        {
            var cells = 1 << random.Next(2, 6);
            var protection = new Protection(random.Next(3, 11));
            long Draw(int pattern) => pattern == 0 ? 0 : random.Next(random.Next(1, 40));
            long Redraw(long count) => count >= 1 && count <= protection.Threshold ? random.Next(1, protection.Threshold + 1) : count;
            long[][] counts = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Enumerable.Range(0, cells).Select(Draw).ToArray())];
            long[][] redrawn = [.. counts.Select(stratum => stratum.Select(Redraw).ToArray())];

            Assert.Equal(Published(counts, protection), Published(redrawn, protection));
        }
    }

    [Fact]
    public void Subtracting_a_breakdown_from_its_exact_total_never_pins_a_hidden_count()
    {
        var random = new Random(11);
        for (var round = 0; round < 3000; round++)
        {
            long[] counts = [.. Enumerable.Range(0, random.Next(2, 7)).Select(_ => random.NextInt64(random.Next(1, 30)))];
            var shown = Usual.Breakdown(counts);

            // The reader is given more than any report gives: the total, and the shown counts unrounded.
            var withheld = counts.Where((_, index) => shown[index] is null).ToList();
            Assert.All(counts.Index().Where(cell => cell.Item is >= 1 and <= 4), cell =>
            {
                Assert.Null(shown[cell.Index]);
                Assert.True(withheld.Count >= 2, $"Only one count of {string.Join(", ", counts)} is withheld.");
                Assert.True(withheld.Max() > 5 || withheld.Count == counts.Length, $"{string.Join(", ", counts)} leaves no slack.");
            });
        }
    }

    private static List<long?> Published(long[][] counts, Protection protection)
    {
        string[] lists = [.. "ABCDE".Take(int.Log2(counts[0].Length)).Select(letter => $"{letter}")];
        var strata = counts.Select((cells, index) => new Stratum([$"{index}"], cells)).ToList();
        var table = new ProtectedTable(new CaptureTable(lists, ["area"], strata), protection);
        var patterns = CapturePattern.Observable(lists.Length).ToList();
        return
        [
            table.Observed, .. patterns.Select(table.Count), .. patterns.Select(table.OnAllOf),
            .. Enumerable.Range(0, strata.Count).SelectMany(stratum => patterns.Select(pattern => table.CountIn(stratum, pattern))),
            .. Enumerable.Range(0, strata.Count).Select(table.ObservedIn),
            .. table.AsPrinted.Strata.SelectMany(stratum => stratum.Counts),
        ];
    }
}
