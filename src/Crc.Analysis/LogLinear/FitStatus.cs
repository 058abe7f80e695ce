namespace Crc.Analysis.LogLinear;

/// <summary>Whether a model has an estimate, and if not, why.</summary>
public enum FitStatus
{
    /// <summary>It has an estimate.</summary>
    Ok,

    /// <summary>The likelihood keeps rising as some parameter runs off to infinity.</summary>
    NoMaximum,

    /// <summary>Many values of the unseen cell fit equally well.</summary>
    NotIdentified,

    /// <summary>The maximum is at more hidden people than could exist.</summary>
    Absurd,

    /// <summary>A maximum exists, but floating-point arithmetic could not reach it.</summary>
    NotConverged,
}
