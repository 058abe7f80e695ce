using Crc.Analysis;
using Crc.Data.Linkage;

namespace Crc.Data.Jobs;

/// <summary>What a running job is busy with.</summary>
internal abstract record JobStep : Message
{
    public sealed record Linking(LinkageStep Step) : JobStep;

    public sealed record FittingModels : JobStep;

    public sealed record SimulatingStudies : JobStep;

    public sealed record MakingReport : JobStep;

    public sealed record Verbatim(string Text) : JobStep, IVerbatim;
}
