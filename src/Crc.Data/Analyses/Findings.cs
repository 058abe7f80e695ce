using System.Text.Json.Serialization;
using Crc.Analysis.Estimation;
using Crc.Analysis.Planning;
using Crc.Analysis.SingleList;

namespace Crc.Data.Analyses;

/// <summary>What an analysis was asked, and what it found.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(OverlapFindings), "overlap")]
[JsonDerivedType(typeof(ContactFindings), "contacts")]
[JsonDerivedType(typeof(MultiplierFindings), "multiplier")]
[JsonDerivedType(typeof(PlanFindings), "plan")]
internal abstract record Findings;

/// <summary>
/// From the overlaps between lists. Of a large search it holds the leading models; a <see cref="ModelArchive"/> has them all.
/// </summary>
internal sealed record OverlapFindings(EstimationOptions Options, EstimationResult Result) : Findings;

/// <param name="Source">Whose contacts were counted, and how.</param>
internal sealed record ContactFindings(SingleListResult Result, string Source, double? Population) : Findings;

internal sealed record MultiplierFindings(Multiplier Multiplier, double? Population) : Findings;

/// <summary>From simulated data. It is no estimate, so <see cref="SavedAnalyses"/> never offers it as one.</summary>
internal sealed record PlanFindings(StudyForecast Forecast) : Findings;
