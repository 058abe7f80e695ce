using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>
/// What a result says, one message to a sentence and the most important first, as the Office for National Statistics asks of a
/// bulletin's main points. They are written from one edition's figures alone, so they disclose nothing that its tables do not.
/// </summary>
internal sealed class MainPoints(EditionContent edition, ReportSource source)
{
    /// <summary>Above this share, "one in so many" is too coarse to be true.</summary>
    private const double MaxShareAsOneIn = 0.1;

    private const double SmallShare = 0.01;

    private readonly EditionFigures figures = edition.Figures;

    public static string WriteShare(double share) => Format.Percent(Math.Min(1, share), share < SmallShare ? 1 : 0);

    /// <summary>To two significant figures, for a number that follows "about".</summary>
    public static string WriteRoughly(double people) => Format.Count(SignificantFigures.RoundWhole(people, figures: 2));

    public IEnumerable<string> List()
    {
        string?[] points =
        [
            StateSeen(), StateRate(), .. edition.Results.MainPoints, CompareInputs(), CompareGroups(), StateLargestSource(), StateLowEnd(),
        ];
        return points.OfType<string>();
    }

    private static string Name(GroupFigures group) => EstimationWording.NameGroup(group.Levels);

    private string? StateSeen() => (figures.Seen, figures.Total?.Value) switch
    {
        (null, _) => null,
        ({ } seen, null) => T($"The study found {Format.People(seen)}; the true number is at least that."),
        ({ } seen, { } total) when total - seen < 1 => T($"The study found {Format.People(seen)}, which seems to be nearly everyone."),
        ({ } seen, { } total) => T($"""
            The study found {Format.People(seen)}, or {WriteShare(seen / total)} of the estimated total; about {WriteRoughly(total - seen)}
            more were not found.
            """),
    };

    private string? StateRate()
    {
        if (figures.Prevalence is not { Value: > 0 and var share })
        {
            return null;
        }

        var rate = figures.WriteRate(share);
        var oneIn = share <= MaxShareAsOneIn ? WriteRoughly(1 / share) : null;
        var hasAgeLimits = (source.Definition?.MinimumAge ?? source.Definition?.MaximumAge) is not null;
        return (hasAgeLimits, oneIn) switch
        {
            (false, null) => T($"The total is {rate} in every {figures.Per:N0} residents."),
            (false, _) => T($"The total is {rate} in every {figures.Per:N0} residents, or about 1 in {oneIn}."),
            (true, null) => T($"The total is {rate} in every {figures.Per:N0} residents of the ages studied."),
            _ => T($"The total is {rate} in every {figures.Per:N0} residents of the ages studied, or about 1 in {oneIn}."),
        };
    }

    private string? CompareInputs() =>
        edition.Results.Inputs.OrderBy(input => input.Total.Value).ToList() is [var lowest, .., var highest]
            ? T($"The separate estimates run from {lowest.Total.Count()} ({lowest.Source}) to {highest.Total.Count()} ({highest.Source}).")
            : null;

    /// <summary>By the finest areas if there are any, since that is how services are planned.</summary>
    private string? CompareGroups()
    {
        static List<GroupFigures> ListNamed(GroupTable table) =>
            [.. table.Groups.Where(group => group is { IsPool: false, RestsOnOthers: false, Total: not null })];

        var table = figures.Groups.Where(each => ListNamed(each).Count > 1)
            .OrderByDescending(each => each.IsOfAreas ? each.Groups.Count : 0)
            .ThenBy(each => each.Variables.Count)
            .FirstOrDefault();
        if (table is null)
        {
            return null;
        }

        var groups = ListNamed(table);
        var variables = ListVariables(table.Variables);
        var largest = groups.MaxBy(group => group.Total!.Value)!;
        return Sentences(
            groups.TrueForAll(group => group.Prevalence is not null)
                ? CompareRates(variables, [.. groups.OrderBy(group => group.Prevalence!.Value)])
                : T($"By {variables}, the largest estimate is for {Name(largest)}: {Format.People(largest.Total!.Value)}."),
            groups.Count < table.Groups.Count ? T("Some have too little data to compare.") : null);
    }

    private string CompareRates(string variables, List<GroupFigures> ascending)
    {
        var lowest = ascending[0].Prevalence!;
        var highest = ascending[^1].Prevalence!;
        var low = $"{figures.WriteRate(lowest.Value)} ({Name(ascending[0])})";
        var high = $"{figures.WriteRate(highest.Value)} ({Name(ascending[^1])})";
        return lowest.Upper < highest.Lower
            ? T($"By {variables}, the rate in every {figures.Per:N0} residents runs from {low} to {high}.")
            : T($"By {variables}, the rate in every {figures.Per:N0} residents runs from {low} to {high}; the gap could be due to chance.");
    }

    private string? StateLargestSource()
    {
        if (figures.Lists.MaxBy(list => list.People) is not { People: { } people } largest || figures.Total is not { } total)
        {
            return null;
        }

        var share = WriteShare(people / total.Value);
        return figures.Lists.Count(list => list.People == people) > 1
            ? T($"The largest sources each find {share} of the total.")
            : T($"The largest source, {source.Names.Name(largest.Name)}, finds {share} of the total.");
    }

    private string? StateLowEnd() => (figures.Plausible ?? figures.Total?.GetInterval())?.Lower - figures.Seen is >= 1 and { } missed
        ? T($"Even at the low end of the range, about {WriteRoughly(missed)} were not found.")
        : null;
}
