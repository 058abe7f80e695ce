using Crc.Analysis.Linkage;

namespace Crc.Analysis;

/// <summary>How to link records.</summary>
public sealed class LinkOptions
{
    /// <summary>What decides that two records are one person. The default is probabilistic linkage.</summary>
    public LinkageMethod Method
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>The day on which ages are reckoned. If null, the latest date of contact. Strata by age need one or the other.</summary>
    public DateOnly? AgesOn { get; init; }
}
