using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>The plausible range beside the interval: which is for what, how each has done, and a picture of both.</summary>
/// <param name="Plausible">Null for a result that has none, which then gets no blocks.</param>
/// <param name="Lists">How many lists the estimate is from.</param>
internal sealed record RangeBlocks(Estimate? Total, Interval? Plausible, double Level, IntervalKind? Kind, int Lists)
{
    private string IntervalName => Phrases.IntervalName(Level, Kind);

    public static KeyFigures AddKeyFigure(KeyFigures figures, Interval? plausible) => plausible is null
        ? figures
        : figures with { Items = [.. figures.Items, new(T("Plausible range"), plausible.Range(), T("for planning"))] };

    public IEnumerable<Block> Explain()
    {
        if (Plausible is null)
        {
            yield break;
        }

        var advice = T($"""
            To plan services, use the plausible range, {Plausible.Range()}, which also allows for what the lists cannot show. In a paper,
            quote the {IntervalName}, which holds only if the method's assumptions do.
            """);
        yield return new Paragraph(Sentences(advice, StateRecord())) { Terms = [GlossaryTerm.PlausibleRange] };
    }

    /// <param name="observed">The people seen, if that may be shown.</param>
    public IEnumerable<Block> Draw(long? observed)
    {
        if (Total is null || Plausible is null)
        {
            yield break;
        }

        var range = Estimate.Create(Total.Value, Plausible);
        yield return new Figure(
            T("The interval and the plausible range"),
            Phrases.PlotTotals([Total.Plotted(IntervalName.AsHeading()), range.Plotted(T("Plausible range"), isChosen: true)], observed),
            T($"""
                The dot is the estimate, {Total.Count()}. The thin line is the {IntervalName}, {Total.Range()}, and the heavy line is the
                plausible range, {Plausible.Range()}. Estimates of real populations have more often been too low than too high.
                """))
        {
            Terms = [Kind.Term(), GlossaryTerm.PlausibleRange],
        };
    }

    /// <summary>The counts are those of docs/validation.md, with each source held out from the tuning.</summary>
    private string StateRecord() => Lists == 2
        ? T("In 12 tests with two lists, on real populations of known size, the range held the true number 11 times and the interval 4.")
        : T("In 44 tests on real populations of known size, the range held the true number 42 times and the recommended interval 36.");
}
