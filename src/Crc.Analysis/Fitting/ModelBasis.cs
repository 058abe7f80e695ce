using Crc.Analysis.Selection;

namespace Crc.Analysis.Fitting;

/// <summary>How the model behind an estimate was arrived at.</summary>
/// <param name="Selection">Null when the model was specified.</param>
/// <param name="IsChapman">Whether Chapman's two-list estimate stands in for the model's own.</param>
/// <param name="IsPerStratum">Whether each stratum has its own model, so that the estimate is their sum.</param>
internal sealed record ModelBasis(SelectionMethod? Selection, bool IsStepwise, bool IsChapman, bool IsPerStratum);
