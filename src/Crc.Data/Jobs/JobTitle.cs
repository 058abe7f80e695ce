using Crc.Analysis;

namespace Crc.Data.Jobs;

/// <summary>What a job does, as the heading of its page.</summary>
internal abstract record JobTitle : Message
{
    public sealed record Linking : JobTitle;

    public sealed record Estimating : JobTitle;

    public sealed record Simulating : JobTitle;

    public sealed record Publishing : JobTitle;

    public sealed record Verbatim(string Text) : JobTitle, IVerbatim;
}
