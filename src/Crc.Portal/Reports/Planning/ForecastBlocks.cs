using Crc.Analysis.Planning;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Planning;

/// <summary>A forecast in words, a picture and a table, for the page and the terminal alike.</summary>
internal static class ForecastBlocks
{
    public static IEnumerable<Block> Create(StudyForecast forecast)
    {
        var planned = forecast.Prospects[0].Performance;
        var caveat = T("""
            The forecast is only as good as the guesses. The invented people are all equally easy to find, stay for the whole period
            and give true details; real ones are harder to count, which is why a real study also gets a wider, plausible range. The
            interval is a credible interval, or with two lists a confidence interval.
            """);
        return
        [
            new Paragraph(ForecastSentences.Answer(forecast.Guess.People, planned), ParagraphStyle.Lead),
            .. ForecastSentences.Cautions(planned).Select(text => new Callout(text)),
            .. PlotIntervals(forecast),
            new Heading(T("What would help")),
            new Bullets([.. ForecastSentences.Advice(forecast)]),
            TabulateScenarios(forecast),
            new Heading(T("What was assumed")),
            ListAssumptions(forecast.Guess, planned.Studies),
            new Paragraph(caveat, ParagraphStyle.Note),
        ];
    }

    private static IEnumerable<Block> PlotIntervals(StudyForecast forecast)
    {
        var people = forecast.Guess.People;
        List<PlottedInterval> intervals =
        [
            .. from prospect in forecast.Prospects
               let typical = prospect.Performance.Typical?.Times(people)
               where typical is not null
               select PlottedInterval.FromEstimate(typical, prospect.Scenario.Label(), prospect.Scenario == Scenario.AsPlanned),
        ];
        if (intervals.Count > 0)
        {
            yield return new Figure(
                T("The interval to expect"),
                IntervalChart.Create(intervals, T("People"), new ReferenceLine(T("Your guess"), people)),
                T("""
                    Each row is a typical estimate with its 95% interval. A shorter line is a more useful study, so long as its dot
                    is near the dashed line, which is the truth in these simulations.
                    """));
        }
    }

    private static Table TabulateScenarios(StudyForecast forecast)
    {
        Column[] columns =
        [
            new(T("Scenario")),
            .. Column.Numbers(T("Typical width"), T("Unlucky width"), T("Typical error"), T("Interval coverage"), T("No estimate")),
        ];
        var note = T("""
            A width is the upper limit less the lower, as a share of the true number. One study in ten has a wider interval
            than the unlucky width. Interval coverage is the share of studies whose interval held the true number. An estimate without
            an upper limit counts as none. The added list holds as many people as the others do on average. Perfect matching is a shared
            number that is never miswritten.
            """);
        return new(T("The simulated studies"), columns, [.. forecast.Prospects.Select(CreateRow)], note)
        {
            Terms = [GlossaryTerm.CredibleInterval, GlossaryTerm.ConfidenceInterval],
        };
    }

    private static Row CreateRow(Prospect prospect) => new(
        [
            prospect.Scenario.Label(),
            Cell.Percent(prospect.Performance.Width),
            Cell.Percent(prospect.Performance.UnluckyWidth),
            new NumberCell(prospect.Performance.Bias(), FormatBias),
            Cell.Percent(prospect.Performance.Coverage),
            Cell.Percent(prospect.Performance.NoEstimate),
        ],
        IsEmphasised: prospect.Scenario == Scenario.AsPlanned);

    private static string FormatBias(double? bias) => bias switch
    {
        >= ForecastSentences.MinStatedBias => T($"{Format.Percent(bias)} too high"),
        <= -ForecastSentences.MinStatedBias => T($"{Format.Percent(-bias)} too low"),
        _ => T("within 1%"),
    };

    private static Facts ListAssumptions(StudyGuess guess, int studies)
    {
        var simulation = Plural(
            studies,
            $"{studies:N0} study for each scenario, from seed {guess.Seed}",
            $"{studies:N0} studies for each scenario, from seed {guess.Seed}");
        Fact[] facts =
        [
            new(T("People"), Format.Count(guess.People)),
            new(T("Coverage (%)"), Percentages.Write(guess.Coverage)),
            new(T("Odds ratios"), T($"{guess.Dependence} for the first two lists, {guess.OtherDependence} for every other pair")),
            new(T("Matched on"), guess.FindPreset()!.Name),
            new(T("Records with a slip"), Format.Percent(guess.Slips, 1)),
            new(T("Simulation"), simulation),
        ];
        return new(facts) { Terms = [GlossaryTerm.OddsRatio, GlossaryTerm.Seed] };
    }
}
