using Crc.Analysis.Planning;

namespace Crc.Portal.Reports.Planning;

/// <summary>What a forecast means for the coordinator: the interval to expect, what to beware of, and what would help.</summary>
internal static class ForecastSentences
{
    /// <summary>A smaller bias would be rounded to 0%.</summary>
    public const double MinStatedBias = 0.005;

    /// <summary>A median width from some tens of studies is only this exact, so a smaller change is not reported as a gain.</summary>
    private const double NoticeableChange = 0.15;

    private const double NoticeableBias = 0.05;
    private const double PoorCoverage = 0.85;
    private const double LikelyFailure = 0.05;

    public static string Answer(int people, Performance planned)
    {
        if (planned.Typical?.Times(people) is not { } typical)
        {
            return Plural(
                people,
                $"If there is {people:N0} person, these lists are too small: no simulated study gave an estimate.",
                $"If there are {people:N0} people, these lists are too small: no simulated study gave an estimate.");
        }

        var range = Format.Range(typical.Lower, typical.Upper);
        return Sentences(
            Plural(
                people,
                $"If there is {people:N0} person, expect an interval of about {range}.",
                $"If there are {people:N0} people, expect an interval of about {range}."),
            T($"The width of this 95% interval is typically {Format.Percent(planned.Width)} of the true number."),
            DescribeFailures(planned));
    }

    public static IEnumerable<string> Cautions(Performance planned)
    {
        if (planned.NoEstimate >= LikelyFailure)
        {
            yield return T("The lists may share too few people to give any estimate. Add a list, or collect for longer.");
        }

        if (planned.Bias() is { } bias && (Math.Abs(bias) > NoticeableBias || planned.Coverage < PoorCoverage))
        {
            yield return Sentences(
                T("Do not judge this design by its width alone."),
                DescribeBias(bias),
                T($"The interval held the true number in {Format.Percent(planned.Coverage)} of the simulated studies."));
        }
    }

    /// <summary>Compares each other scenario with the study as planned.</summary>
    public static IEnumerable<string> Advice(StudyForecast forecast)
    {
        var planned = forecast.Prospects[0].Performance;
        foreach (var (scenario, other) in forecast.Prospects.Skip(1))
        {
            yield return Sentences(CompareWidths(scenario, planned, other), CompareFailures(planned, other), CompareBias(planned, other));
        }

        if (forecast.Guess.Coverage.Count == 2)
        {
            yield return T("""
                Whatever it does to the width, a third list lets the estimate allow for dependence between lists. Two lists cannot
                show it.
                """);
        }
    }

    private static string DescribeFailures(Performance performance)
    {
        var decimals = performance.NoEstimate < 0.01 ? 1 : 0;
        return performance.NoEstimate > 0
            ? T($"The chance of no estimate is about {Format.Percent(performance.NoEstimate, decimals)}.")
            : Plural(
                performance.Studies,
                $"The chance of no estimate is small (none in {performance.Studies:N0} try).",
                $"The chance of no estimate is small (none in {performance.Studies:N0} tries).");
    }

    private static string DescribeBias(double bias) => bias switch
    {
        >= MinStatedBias => T($"The estimate is typically {Format.Percent(bias)} too high."),
        <= -MinStatedBias => T($"The estimate is typically {Format.Percent(-bias)} too low."),
        _ => T("The estimate is typically within 1% of the true number."),
    };

    private static string CompareWidths(Scenario scenario, Performance planned, Performance other)
    {
        var name = scenario.Label();
        var before = Format.Percent(planned.Width);
        var after = Format.Percent(other.Width);
        return (other.Width / planned.Width) switch
        {
            null when other.Width is null => T($"{name}: there would still be no estimate."),
            null => T($"{name}: the interval would be {after} as wide as the true number."),
            < 1 - NoticeableChange => T($"{name}: the interval would narrow from {before} to {after} of the true number."),
            > 1 + NoticeableChange => T($"""
                {name}: the interval would widen from {before} to {after} of the true number, because it would show more of the
                uncertainty.
                """),
            _ => T($"{name}: the interval would stay about as wide."),
        };
    }

    private static string? CompareFailures(Performance planned, Performance other) => planned.NoEstimate - other.NoEstimate >= LikelyFailure
        ? T($"The chance of no estimate would fall from {Format.Percent(planned.NoEstimate)} to {Format.Percent(other.NoEstimate)}.")
        : null;

    private static string? CompareBias(Performance planned, Performance other) =>
        planned.Bias() is { } before && other.Bias() is { } after && Math.Abs(before) - Math.Abs(after) > NoticeableBias
            ? T($"The typical error would fall from {Format.Percent(Math.Abs(before))} to {Format.Percent(Math.Abs(after))}.")
            : null;
}
