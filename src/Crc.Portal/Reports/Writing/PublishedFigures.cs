using Crc.Analysis.Prevalence;
using Crc.Data.Reports;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>The headline of a published version, from what was stored with it.</summary>
internal static class PublishedFigures
{
    public static EditionFigures GetFigures(this PublishedResult result)
    {
        var prevalence = result.RoundedPrevalence ?? (result.Population is > 0 and { } people ? result.Total.Times(1 / people) : null);
        return new(result.Total, result.Level, result.IntervalKind)
        {
            Plausible = result.Plausible,
            Residents = result.Population,
            Prevalence = prevalence,
            Per = result.Per ?? PrevalenceResult.ScaleFor(prevalence?.Value ?? 0),
            IsRounded = result.RoundedPrevalence is not null,
        };
    }

    public static Block[] Answer(this PublishedResult result)
    {
        var ranges = new RangeBlocks(result.Total, result.Plausible, result.Level, result.IntervalKind, result.Lists.Count);
        return
        [
            StateHeadline(result),
            result.GetFigures().ToKeyFigures(known: null),
            .. ranges.Explain(),
            .. ranges.Draw(observed: null),
        ];
    }

    private static Paragraph StateHeadline(PublishedResult result)
    {
        var usual = Phrases.Answer(result.Total, result.Level, result.IntervalKind, result.Scope, result.Definition.AreaAndPeriod());

        // The coordinator's words can only finish a sentence in their own language.
        return result.Condition is null || result.Language != Language.Current.Code ? usual : usual with
        {
            Text = Sentences(
                QuotableSentence.State(result.Total, result.Scope, result.Definition, result.Condition),
                T($"The {Phrases.IntervalName(result.Level, result.IntervalKind)} is {result.Total.Range()}."),
                result.Scope.StateLeftOut()),
        };
    }
}
