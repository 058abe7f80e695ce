using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The selected model up close: its parameters, its cells and its likelihood.</summary>
internal static class DiagnosticBlocks
{
    private const double LargeResidual = 2;
    private const double ChartHeight = 280;

    public static IEnumerable<Block> Create(EstimationResult result)
    {
        if (result.Diagnostics is not { } diagnostics)
        {
            yield break;
        }

        yield return TabulateParameters(diagnostics, result.Level);
        if (diagnostics.Parameters.Select(parameter => parameter.Meaning?.InWords()).OfType<string>().ToList() is [_, ..] meanings)
        {
            yield return new Bullets(meanings);
        }

        yield return TabulateCells(diagnostics, result.GetModelTable());
        if (diagnostics.Profile.Count > 1 && diagnostics.Profile[^1].Total > diagnostics.Profile[0].Total)
        {
            yield return PlotProfile(diagnostics.Profile, result.Level);
        }
    }

    private static Table TabulateParameters(ModelDiagnostics diagnostics, double level)
    {
        static Row CreateRow(ParameterEstimate parameter) => new(
        [
            parameter.Name.InWords(),
            Cell.Number(parameter.Value, 4) with { WhenMissing = T("−infinity") },
            Cell.Number(parameter.StandardError, 4),
            Cell.Figure(parameter.OddsRatio?.Value),
            parameter.OddsRatio.FigureRange(),
        ]);

        return new(
            T("Parameters of the chosen model"),
            [
                new(T("Parameter")),
                .. Column.Numbers(T("Estimate"), T("Standard error"), T("Odds ratio"), Phrases.IntervalName(level).AsHeading()),
            ],
            [.. diagnostics.Parameters.Select(CreateRow)],
            T("Estimates are on the scale of natural logarithms. A level of a stratum variable that has no row is the reference group."))
        {
            Terms = [GlossaryTerm.Parameter, GlossaryTerm.StandardError, GlossaryTerm.OddsRatio, GlossaryTerm.ConfidenceInterval],
        };
    }

    private static Table TabulateCells(ModelDiagnostics diagnostics, CaptureTable table)
    {
        Row CreateRow(CellFit cell)
        {
            var lists = Format.List(table.ListsIn(cell.GetPattern()));
            var name = table.Variables.Count == 0 ? lists : $"{lists} ({EstimationWording.NameGroup(table.Strata[cell.Stratum].Levels)})";
            return new(
                [name, Cell.Count(cell.Observed), Cell.Number(cell.Fitted, 3), Cell.Number(cell.Residual, 3)],
                IsEmphasised: Math.Abs(cell.Residual ?? 0) > LargeResidual);
        }

        var extent = diagnostics.Cells.Count < diagnostics.ObservableCells
            ? T($"""
                Of {diagnostics.ObservableCells:N0} cells, the {diagnostics.Cells.Count} that fit worst are shown. Empty cells that are
                fitted with less than half a person are left out.
                """)
            : null;
        return new(
            T("Observed and fitted cells"),
            [new(T("On exactly these lists")), .. Column.Numbers(T("Observed"), T("Fitted"), T("Residual"))],
            [.. diagnostics.Cells.Select(CreateRow)],
            Sentences(T($"A Pearson residual beyond ±{LargeResidual} is marked: the model misses something in that cell."), extent))
        {
            Terms = [GlossaryTerm.Residual],
        };
    }

    private static Figure PlotProfile(IReadOnlyList<ProfilePoint> profile, double level)
    {
        var cut = Math.Pow(new Confidence(level).Z, 2);
        var chart = Chart.Plot(ChartHeight, plot =>
        {
            var rise = Chart.NumberAxis(AxisPosition.Left, T("Twice the fall in log-likelihood"));
            rise.Minimum = 0;
            rise.Maximum = 1.7 * cut;
            plot.Axes.Add(rise);
            plot.Axes.Add(Chart.NumberAxis(AxisPosition.Bottom, T("People in total")));
            var curve = new LineSeries { Color = Chart.Accent, StrokeThickness = 2.5 };
            curve.Points.AddRange(profile.Select(point => new DataPoint(point.Total, point.Rise)));
            plot.Series.Add(curve);
            plot.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Horizontal, Y = cut, Color = Chart.Ink });
        });
        return new(
            T("The profile likelihood of the total"),
            chart,
            T($"""
                The lower the curve, the better that total agrees with the table. The totals under the dashed line make up the
                {Phrases.IntervalName(level)}. A long, flat right side means that the data cannot rule out a much larger number.
                """))
        {
            Terms = [GlossaryTerm.LikelihoodIntervals],
        };
    }
}
