namespace Crc.Analysis.Selection;

/// <summary>A model's part in an estimate that draws on many.</summary>
/// <param name="Share">Of the replicates that chose it, or its posterior probability.</param>
/// <param name="Total">The median under this model alone.</param>
internal sealed record ModelShare(string Formula, double Share, double Total);
