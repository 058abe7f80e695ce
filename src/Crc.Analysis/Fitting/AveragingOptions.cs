namespace Crc.Analysis.Fitting;

/// <summary>Which models are left out of the weighted averages.</summary>
internal sealed record AveragingOptions(bool WithoutSaturated = false, bool WithoutPoorFits = false);
