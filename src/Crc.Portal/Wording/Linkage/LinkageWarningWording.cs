using Crc.Analysis.Linkage.Quality;

namespace Crc.Portal.Wording.Linkage;

internal sealed class LinkageWarningWording : MessageWording<LinkageWarning>
{
    protected override string Word(LinkageWarning message) => message switch
    {
        LinkageWarning.WeakIdentifiers(var lookAlikePairs, var links) => Sentences(
            Plural(
                (long)Math.Round(lookAlikePairs, MidpointRounding.AwayFromZero),
                $"""
                These identifiers are too weak for lists of this size: about {Format.Count(lookAlikePairs)} pair of strangers would agree
                on all of them by chance.
                """,
                $"""
                These identifiers are too weak for lists of this size: about {Format.Count(lookAlikePairs)} pairs of strangers would agree
                on all of them by chance.
                """),
            Plural(links, $"The linkage made {links:N0} link.", $"The linkage made {links:N0} links."),
            T("Ask the agencies for another identifier.")),
        LinkageWarning.ManyMissedLinks(var missed) => Sentences(
            Plural(
                (long)Math.Round(missed, MidpointRounding.AwayFromZero),
                $"This method has probably missed about {Format.Count(missed)} link, and missed links inflate the estimate.",
                $"This method has probably missed about {Format.Count(missed)} links, and missed links inflate the estimate."),
            T("Probabilistic linkage would find more of them.")),
        LinkageWarning.FewMatches => T("""
            There are too few matches to learn how often these agencies make slips, so the m-probabilities rest on typical rates. Check the
            doubtful pairs by hand.
            """),
        _ => throw Unworded(message),
    };
}
