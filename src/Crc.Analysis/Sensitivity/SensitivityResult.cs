using Crc.Analysis.Intervals;

namespace Crc.Analysis.Sensitivity;

internal enum ListChange
{
    None,
    LeftOut,
    Merged,
}

/// <summary>The estimate when the lists are changed. If the method holds, it should not move far.</summary>
/// <param name="Lists">Those left out or merged.</param>
internal sealed record SensitivityResult(ListChange Change, IReadOnlyList<string> Lists, long Observed, string? Formula, Estimate? Total);
