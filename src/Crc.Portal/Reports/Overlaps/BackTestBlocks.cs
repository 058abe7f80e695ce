using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>Each list's known size against its estimate from the other lists. The protected edition leaves them out.</summary>
internal static class BackTestBlocks
{
    public static IEnumerable<Block> Create(EstimationResult result)
    {
        var run = result.BackTests.Where(test => test.Total is not null).ToList();
        if (run.Count == 0)
        {
            yield break;
        }

        var interval = Phrases.IntervalName(result.Level, IntervalKind.Credible);
        yield return new Figure(
            T("Back-test: each list, estimated from the others"),
            IntervalChart.Create(
                run.ConvertAll(test => test.Total!.Times(100.0 / test.Size).Plotted(test.List, isChosen: test.FallsShort())),
                T("Estimate, as a percentage of the list's size"),
                new ReferenceLine(T("Known size"), 100)),
            T($"""
                Each row treats one list as the population, and estimates it from the other lists, with a {interval}. A heavy row falls
                wholly short of the known size. If most dots lie well to the left of the dashed line, the total is probably too low too.
                """))
        {
            Terms = [GlossaryTerm.BackTest, GlossaryTerm.CredibleInterval],
        };
        yield return new Table(
            T("The back-test in figures"),
            [new(T("List")), .. Column.Numbers(T("Known size"), T("Estimate"), interval)],
            [.. result.BackTests.Select(test => new Row([test.List, Cell.Count(test.Size), test.Total.ToCell(), Cell.Range(test.Total)]))],
            Sentences(
                T("The estimates are from the recommended model."),
                run.Count < result.BackTests.Count ? T("A list has no estimate if none of its people is on two other lists.") : null,
                result.BackTests.Count > BackTest.MaxOthers + 1
                    ? T($"Each uses the {BackTest.MaxOthers} other lists that hold most of its people.")
                    : null));
    }
}
