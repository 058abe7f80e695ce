using Crc.Analysis.Planning;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Planning;

/// <summary>A forecast in words, a picture and a table, for the page and the terminal alike.</summary>
internal static class ForecastBlocks
{
    /// <summary>A median width from some tens of studies is only this exact, so a smaller change is not reported as a gain.</summary>
    private const double NoticeableChange = 0.15;

    private const double NoticeableBias = 0.05;
    private const double PoorCoverage = 0.85;
    private const double LikelyFailure = 0.05;

    public static IEnumerable<Block> Of(StudyForecast forecast)
    {
        var (guess, planned) = (forecast.Guess, forecast.Prospects[0].Performance);
        return
        [
            new Paragraph(Answer(guess, planned), ParagraphStyle.Lead),
            .. Cautions(planned).Select(text => new Callout(text)),
            .. Chart(forecast),
            new Heading("What would help"),
            new Bullets([.. forecast.Prospects.Skip(1).Select(prospect => Advice(prospect, planned)), .. ThirdList(guess)]),
            Table(forecast),
            new Heading("What was assumed"),
            Assumptions(guess, planned.Studies),
            new Paragraph(
                "The forecast is only as good as the guesses. The invented people are all equally easy to find, stay for the whole period "
                + "and give true details; real ones are harder to count.",
                ParagraphStyle.Note),
        ];
    }

    private static string Answer(StudyGuess guess, Performance planned) => planned.Typical?.Times(guess.People) is { } typical
        ? $"If there are {Format.Count(guess.People)} people, expect an interval of about {typical.Range()}. Its width is typically "
            + $"{Format.Percent(planned.Width)} of the true number, and the chance of no estimate is {Chance(planned)}."
        : $"If there are {Format.Count(guess.People)} people, these lists are too small: no simulated study gave an estimate.";

    private static string Chance(Performance performance) => performance.NoEstimate > 0
        ? $"about {Format.Percent(performance.NoEstimate, performance.NoEstimate < 0.01 ? 1 : 0)}"
        : $"small (none in {Format.Count(performance.Studies)} tries)";

    private static IEnumerable<string> Cautions(Performance planned)
    {
        if (planned.NoEstimate >= LikelyFailure)
        {
            yield return "The lists may share too few people to give any estimate. Add a list, or collect for longer.";
        }

        if (planned.Typical is { Value: var typical } && (Math.Abs(typical - 1) > NoticeableBias || planned.Coverage < PoorCoverage))
        {
            yield return $"Do not judge this design by its width alone. The estimate is typically {Error(planned)}, and the interval held "
                + $"the true number in {Format.Percent(planned.Coverage)} of the simulated studies.";
        }
    }

    private static string Error(Performance performance) => (performance.Typical?.Value - 1) switch
    {
        null => Format.Missing,
        > -0.005 and < 0.005 => "within 1%",
        { } error => $"{Format.Percent(Math.Abs(error))} too {(error > 0 ? "high" : "low")}",
    };

    private static string Name(Scenario scenario) => scenario switch
    {
        Scenario.AsPlanned => "As planned",
        Scenario.AnotherList => "One more list",
        Scenario.FullNames => "Full names and postcode",
        _ => "Perfect matching",
    };

    private static string Advice(Prospect prospect, Performance planned)
    {
        var other = prospect.Performance;
        var (from, to) = (Format.Percent(planned.Width), Format.Percent(other.Width));
        var width = (other.Width / planned.Width) switch
        {
            null => other.Width is null ? "would still give no estimate" : $"would give an interval {to} as wide as the true number",
            < 1 - NoticeableChange => $"would narrow the interval from {from} to {to} of the true number",
            > 1 + NoticeableChange => $"would widen the interval from {from} to {to} of the true number, as more of the doubt can be seen",
            _ => "would leave the interval about as wide",
        };
        var failures = planned.NoEstimate - other.NoEstimate >= LikelyFailure
            ? $" The chance of no estimate would fall from {Format.Percent(planned.NoEstimate)} to {Format.Percent(other.NoEstimate)}."
            : "";
        var bias = Math.Abs(planned.Typical?.Value - 1 ?? 0) - Math.Abs(other.Typical?.Value - 1 ?? 1) > NoticeableBias
            ? $" The estimate would be {Error(other)}, in place of {Error(planned)}."
            : "";
        return $"{Name(prospect.Scenario)} {width}.{failures}{bias}";
    }

    private static IEnumerable<string> ThirdList(StudyGuess guess) => guess.Coverage.Count > 2
        ? []
        : ["Whatever it does to the width, a third list lets the estimate allow for dependence between lists. Two lists cannot show it."];

    private static IEnumerable<Block> Chart(StudyForecast forecast)
    {
        var people = forecast.Guess.People;
        var intervals = forecast.Prospects
            .Select(each => each.Performance.Typical?.Times(people).Plotted(Name(each.Scenario), each.Scenario == Scenario.AsPlanned))
            .OfType<PlottedInterval>()
            .ToList();
        return intervals.Count == 0 ? [] :
        [
            new Figure(
                "The interval to expect",
                IntervalChart.Of(intervals, "People", new("Your guess", people)),
                "Each row is a typical estimate with its 95% interval. A shorter line is a more useful study, so long as its dot is near "
                + "the dashed line, which is the truth in these simulations."),
        ];
    }

    private static Table Table(StudyForecast forecast) => new(
        "The simulated studies",
        [new("Scenario"), .. Column.Numbers("Typical width", "Unlucky width", "Typical error", "Held the truth", "No estimate")],
        [
            .. forecast.Prospects.Select(prospect => new Row(
                [
                    Name(prospect.Scenario),
                    Format.Percent(prospect.Performance.Width),
                    Format.Percent(prospect.Performance.UnluckyWidth),
                    Error(prospect.Performance),
                    Format.Percent(prospect.Performance.Coverage),
                    Format.Percent(prospect.Performance.NoEstimate),
                ],
                prospect.Scenario == Scenario.AsPlanned)),
        ],
        "A width is the upper limit less the lower, as a share of the true number; one study in ten is worse than the unlucky one. An "
        + "estimate without an upper limit counts as none. The added list covers as much as the others do on average. Perfect matching "
        + "is a shared number that is never miswritten.");

    private static Facts Assumptions(StudyGuess guess, int studies) => new(
    [
        new("People", Format.Count(guess.People)),
        new("Coverage (%)", Percentages.Write(guess.Coverage)),
        new("Odds ratios", $"{guess.Dependence} for the first two lists, {guess.OtherDependence} for every other pair"),
        new("Matched on", guess.Preset()!.Name),
        new("Records with a slip", Format.Percent(guess.Slips, 1)),
        new("Simulation", $"{Format.Count(studies)} studies for each scenario, from seed {guess.Seed}"),
    ]);
}
