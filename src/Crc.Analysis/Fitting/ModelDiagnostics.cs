using System.Text.Json.Serialization;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Fitting;

/// <param name="Stratum">An index into the table's strata.</param>
/// <param name="Residual">Pearson's; null for a cell that is fixed at zero.</param>
internal sealed record CellFit(
    int Stratum, [property: JsonPropertyName("pattern")] int Mask, long Observed, double Fitted, double? Residual)
{
    public CapturePattern GetPattern() => new(Mask);
}

/// <summary>What an expert looks at to judge the selected model.</summary>
/// <param name="Cells">Every observable cell or, in a large table, those that the model fits worst and that are not plainly empty.</param>
internal sealed record ModelDiagnostics(
    IReadOnlyList<CellFit> Cells,
    int ObservableCells,
    IReadOnlyList<ParameterEstimate> Parameters,
    IReadOnlyList<ProfilePoint> Profile)
{
    private const int MaxCells = 130;

    /// <summary>A table with more cells leaves out those that are empty and fitted with less than half a person.</summary>
    private const int MaxCellsInFull = 64;

    public static ModelDiagnostics Compute(ModelScore score, Confidence confidence)
    {
        var table = score.Table;
        var model = new ModelFitter(table).Fit(score.Formula);
        CellFit Cell(int cell)
        {
            var observed = table.Counts[cell];
            var fitted = model.Fitted[cell];
            return new(
                cell / table.Patterns,
                cell % table.Patterns,
                (long)observed,
                fitted,
                fitted > 0 ? (observed - fitted) / Math.Sqrt(fitted) : null);
        }

        var cells = Enumerable.Range(0, table.Counts.Length)
            .Where(cell => table.Observable[cell] > 0)
            .Select(Cell)
            .Where(cell => table.Cells <= MaxCellsInFull || cell is not { Observed: 0, Fitted: < 0.5 })
            .OrderByDescending(cell => Math.Abs(cell.Residual ?? 0))
            .Take(MaxCells)
            .OrderBy(cell => cell.Stratum)
            .ThenBy(cell => new Term(cell.Mask));
        return new([.. cells], table.Cells, ParameterEstimate.All(model, confidence), ModelCurve.Create(model).Profile(confidence));
    }
}
