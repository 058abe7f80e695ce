using Crc.Analysis.Intervals;
using Crc.Analysis.Regression;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Regression;

/// <summary>What a regression's ratios compare.</summary>
internal enum RatioKind
{
    /// <summary>The odds of being on a list.</summary>
    Odds,

    /// <summary>The rate of contact with one list.</summary>
    Rate,
}

/// <summary>Who is least likely to be found: in words, in a chart, and as ratios.</summary>
/// <param name="IsProtected">Whether the effects are already protected, in which case no count of a group is given.</param>
internal sealed record EffectBlocks(IReadOnlyList<CovariateEffect> Effects, RatioKind Kind, string IntervalName, bool IsProtected = false)
{
    private const int MaxPlotted = 20;
    private const int MaxCategoriesInWords = 3;

    private IEnumerable<NamedGroup> Groups => Effects.SelectMany(effect => effect.Groups.Select(group => new NamedGroup(effect, group)));

    private GlossaryTerm Term => Kind == RatioKind.Odds ? GlossaryTerm.CovariateOddsRatio : GlossaryTerm.RateRatio;

    public static string NameGroup(CovariateGroup group) => group.Band switch
    {
        null => NameLevel(group.Category!),
        (var from, var below) when from == below => Write(from),
        (null, var below) => T($"under {Write(below)}"),
        (var from, null) => T($"{Write(from)} or more"),
        var (from, below) => T($"{Write(from)} to under {Write(below)}"),
    };

    /// <summary>The sentence that goes with the answer. Only a characteristic with a clear effect can single a group out.</summary>
    public IEnumerable<Block> Summarise()
    {
        if (Effects.Count == 0)
        {
            yield break;
        }

        var least = Groups.Where(named => IsClear(named.Effect)).MinBy(named => named.Group.ShareSeen.Value);
        if (least is not null)
        {
            var share = least.Group.ShareSeen;
            var sentence = IsProtected
                ? T($"Of the groups that can be named, the least likely to be found is “{least.Name}”.")
                : T($"The group that is least likely to be found is “{least.Name}”.");
            yield return new Paragraph(Sentences(
                sentence, T($"An estimated {WriteShare(share.Value)} of them were seen ({Cell.Range(share, WriteShare).Draw()}).")));
        }
        else if (!IsProtected && !Effects.Any(IsClear))
        {
            yield return new Paragraph(T("None of the characteristics makes a clear difference to who is found."));
        }
    }

    public IEnumerable<Block> Explain()
    {
        if (Effects.Count > 0)
        {
            yield return new Bullets([.. Effects.SelectMany(Describe)]) { Terms = [Term] };
            yield return TabulateRatios();
        }

        if (Groups.Any())
        {
            yield return Plot();
            yield return TabulateGroups();
        }

        if (IsProtected)
        {
            yield return new Paragraph(T("Groups that are too small to describe safely are left out."), ParagraphStyle.Note);
        }
    }

    /// <summary>Without the thousands separator, since the number may be a year.</summary>
    private static string Write(double? value) => value?.ToString("0.#########", Language.Current.Culture).Replace('-', '−') ?? "";

    private static string WriteShare(double? share) => Format.Percent(share);

    private static bool IsClear(Estimate? ratio) => ratio is { Lower: > 1 } or { Upper: < 1 };

    private static bool IsClear(CovariateEffect effect) => IsClear(effect.Slope?.Ratio) || effect.Groups.Any(group => IsClear(group.Ratio));

    private string WriteRatio(double? ratio) => IsProtected ? Format.TwoFigures(ratio) : Format.Figure(ratio);

    private string Quote(Estimate ratio) => Kind == RatioKind.Odds
        ? T($"odds ratio {WriteRatio(ratio.Value)}, {Cell.Range(ratio, WriteRatio).Draw()}")
        : T($"rate ratio {WriteRatio(ratio.Value)}, {Cell.Range(ratio, WriteRatio).Draw()}");

    private IEnumerable<string> Describe(CovariateEffect effect)
    {
        var name = NameVariable(effect.Name);
        if (!IsClear(effect))
        {
            return IsProtected && effect.Slope is null
                ? [T($"By {name}, there is no clear difference among the groups that can be named.")]
                : [T($"By {name}, there is no clear difference.")];
        }

        if (effect.Slope is var (step, ratio))
        {
            return ratio.Value < 1
                ? [T($"The higher the {name}, the less likely a person is to be found (for each rise of {Write(step)}: {Quote(ratio)}).")]
                : [T($"The lower the {name}, the less likely a person is to be found (for each rise of {Write(step)}: {Quote(ratio)}).")];
        }

        var reference = effect.Groups.Where(group => group.IsReference).Select(NameGroup).FirstOrDefault();
        return effect.Groups.Where(group => reference is not null && IsClear(group.Ratio))
            .OrderBy(group => group.Ratio!.Value)
            .Take(MaxCategoriesInWords)
            .Select(group => group.Ratio!.Value < 1
                ? T($"By {name}, “{NameGroup(group)}” are less likely to be found than “{reference}” ({Quote(group.Ratio)}).")
                : T($"By {name}, “{NameGroup(group)}” are more likely to be found than “{reference}” ({Quote(group.Ratio)})."));
    }

    private Table TabulateRatios()
    {
        Row CreateRow(string covariate, string comparison, Estimate? ratio, string whenMissing = Format.Missing)
        {
            var value = new NumberCell(ratio?.Value, WriteRatio) { WhenMissing = whenMissing };
            return new([NameVariable(covariate), comparison, value, Cell.Range(ratio, WriteRatio)]);
        }

        IEnumerable<Row> CreateRows(CovariateEffect effect) => effect.Slope is var (step, ratio)
            ? [CreateRow(effect.Name, T($"each rise of {Write(step)}"), ratio)]
            : effect.Groups.Select(group =>
                CreateRow(effect.Name, NameGroup(group), group.Ratio, group.IsReference ? T("reference") : Format.Missing));

        return new(
            Kind == RatioKind.Odds ? T("Odds of being on a list") : T("Rates of contact with the list"),
            [
                new(T("Characteristic")), new(T("Group")),
                .. Column.Numbers(Kind == RatioKind.Odds ? T("Odds ratio") : T("Rate ratio"), IntervalName.AsHeading()),
            ],
            [.. Effects.SelectMany(CreateRows)],
            T("A ratio below 1 means less likely to be found. Each compares people who are alike in the other characteristics."))
        {
            Terms = [Term],
        };
    }

    private Figure Plot()
    {
        var ranked = Groups.OrderBy(named => named.Group.ShareSeen.Value).Take(MaxPlotted).ToList();
        var shares = ranked.Select((named, rank) => named.Group.ShareSeen.Times(100).Plotted(named.Name, isChosen: rank == 0));
        return new(
            T("The share of each group that was seen"),
            IntervalChart.Create([.. shares], T("Seen (%)")),
            T($"""
                A dot is the estimated share of a group that was seen, and its line the {IntervalName}. The lowest come first, from
                “{ranked[0].Name}”. At most {MaxPlotted} groups are drawn.
                """));
    }

    private Table TabulateGroups()
    {
        Row CreateRow(NamedGroup named)
        {
            var group = named.Group;
            Cell[] counts = group.Counts is { } own ? [Cell.Count(own.Seen), own.Total.ToCell(), Cell.Range(own.Total)] : [];
            return new([named.Name, .. counts, Cell.Percent(group.ShareSeen.Value), Cell.Range(group.ShareSeen, WriteShare)]);
        }

        var countColumns = IsProtected ? [] : Column.Numbers(T("Seen"), T("Total"), IntervalName.AsHeading());
        return new(
            T("Who was seen, by group"),
            [new(T("Group")), .. countColumns, .. Column.Numbers(T("Share seen"), IntervalName.AsHeading())],
            [.. Groups.Select(CreateRow)],
            T("Each characteristic divides the same people. Unlike a ratio, a share also reflects a group's other characteristics."));
    }

    private sealed record NamedGroup(CovariateEffect Effect, CovariateGroup Group)
    {
        public string Name => T($"{NameVariable(Effect.Name)}: {NameGroup(Group)}");
    }
}
