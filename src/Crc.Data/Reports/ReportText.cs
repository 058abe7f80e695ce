using Crc.Analysis.Disclosure;

namespace Crc.Data.Reports;

internal enum PaperSize
{
    A4,
    Letter,
}

/// <summary>What every capture-recapture estimate takes for granted (EMCDDA guidelines, section 5.1).</summary>
internal enum Assumption
{
    ClosedPopulation,
    CorrectMatching,
    EqualCatchability,
    Independence,
}

/// <summary>The part of a report that the coordinator writes and chooses. The rest is made from what was run.</summary>
internal sealed record ReportText
{
    public string? Context { get; init; }

    public string? Discussion { get; init; }

    /// <summary>How well each assumption holds in this study.</summary>
    public IReadOnlyDictionary<Assumption, string> Assessments { get; init; } = new Dictionary<Assumption, string>();

    public PaperSize Paper { get; init; }

    /// <summary>The published edition hides counts from 1 to this.</summary>
    public int Threshold { get; init; } = Protection.DefaultThreshold;

    /// <summary>Why the published edition may show every count. While this is null, small numbers are protected.</summary>
    public string? UnprotectedReason { get; init; }
}
