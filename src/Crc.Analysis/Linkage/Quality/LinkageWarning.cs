namespace Crc.Analysis.Linkage.Quality;

/// <summary>A reason to distrust a linkage. It is worked out from the summary each time, and is never stored.</summary>
internal abstract record LinkageWarning : Message
{
    /// <param name="LookAlikePairs">The expected number of pairs of strangers who agree on every identifier.</param>
    public sealed record WeakIdentifiers(double LookAlikePairs, int Links) : LinkageWarning;

    /// <param name="MissedLinks">The expected number.</param>
    public sealed record ManyMissedLinks(double MissedLinks) : LinkageWarning;

    /// <summary>There are too few matches to estimate the m-probabilities, so they rest on their priors.</summary>
    public sealed record FewMatches : LinkageWarning;
}
