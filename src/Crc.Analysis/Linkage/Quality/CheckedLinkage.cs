using Crc.Analysis.Linkage.Harmonising;

namespace Crc.Analysis.Linkage.Quality;

/// <summary>A linkage of users' lists: they are harmonised first, and the result is searched for signs of a gross error.</summary>
internal sealed record CheckedLinkage(LinkageResult Result, LinkageSummary Summary)
{
    /// <param name="turnedOff">Fields to leave as they are written.</param>
    /// <param name="report">Told the share of the work done, from any thread.</param>
    public static CheckedLinkage Link(
        LinkageRequest request,
        IReadOnlyCollection<ListField> turnedOff,
        Action<double>? report = null,
        CancellationToken cancellation = default)
    {
        var harmonised = Harmoniser.Harmonise(request, turnedOff, cancellation);

        // Linking leaves a core idle now and then, and so do the checks, so each has other work beside it.
        var fields = Task.Run(() => new DisagreeingFields(harmonised, cancellation), cancellation);
        var result = Linker.Link(harmonised.Request, report, cancellation);
        var summarising = Task.Run(() => LinkageSummary.FromResult(result), cancellation);
        List<LinkageCaution> cautions =
        [
            .. CopiedLists.Find(result),
            .. LargePeople.Find(result),
            .. fields.GetAwaiter().GetResult().Find(result),
            .. harmonised.Conversions.Select(FindDoubt).OfType<LinkageCaution>(),
        ];
        var summary = summarising.GetAwaiter().GetResult();
        cancellation.ThrowIfCancellationRequested();
        var isExplained = cautions.Exists(caution => caution is LinkageCaution.FieldNeverAgrees or LinkageCaution.LeftUnconverted);
        cautions.AddRange(isExplained ? [] : IsolatedLists.Find(result));
        var unusable = summary.Lists.Where(list => list is { Records: > 0, People: 0 });
        cautions.AddRange(unusable.Select(list => new LinkageCaution.NothingToMatchOn(list.Name)));
        return new(result, summary with { Conversions = harmonised.Conversions, Cautions = cautions });
    }

    private static LinkageCaution? FindDoubt(Conversion conversion) => conversion switch
    {
        _ when !conversion.WasApplied() => new LinkageCaution.LeftUnconverted(conversion),
        { IsArbitrary: true, Rewriting: var rewriting } when rewriting.ChangesAges() || rewriting.Kind == RewritingKind.SexReversed =>
            new LinkageCaution.UnsureWhichList(conversion),
        _ => null,
    };
}
