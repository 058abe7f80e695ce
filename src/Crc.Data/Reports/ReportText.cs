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
    // These limits keep the first page to one page.
    public const int MaxConditionLength = 120;
    public const int MaxMainPoints = 5;
    public const int MaxMainPointLength = 200;
    public const int MaxRecommendationLength = 500;

    /// <summary>What the people counted have in common, as it follows "An estimated 2,500 people": "had tuberculosis".</summary>
    public string? Condition { get; init; }

    /// <summary>The coordinator's own. If there is none, they are written from the result.</summary>
    public IReadOnlyList<string> MainPoints { get; init; } = [];

    /// <summary>What the coordinator would have a director do.</summary>
    public string? Recommendation { get; init; }

    public string? Context { get; init; }

    public string? Discussion { get; init; }

    /// <summary>How well each assumption holds in this study.</summary>
    public IReadOnlyDictionary<Assumption, string> Assessments { get; init; } = new Dictionary<Assumption, string>();

    /// <summary>The tag of the language that the report is written in. Null until one is chosen.</summary>
    public string? Language { get; init; }

    public PaperSize Paper { get; init; }

    /// <summary>The published edition hides counts from 0 to this.</summary>
    public int Threshold { get; init; } = Protection.DefaultThreshold;

    /// <summary>Why the published edition may show every count. While this is null, small numbers are protected.</summary>
    public string? UnprotectedReason { get; init; }
}
