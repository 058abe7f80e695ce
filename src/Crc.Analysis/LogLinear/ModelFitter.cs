namespace Crc.Analysis.LogLinear;

/// <summary>Fits log-linear models to one table by Poisson regression on its observable cells (Fienberg 1972). It serves one thread.</summary>
internal sealed class ModelFitter(ModelTable table)
{
    private readonly PoissonSolver solver = new(table);
    private readonly double[] everyStratum = [.. Enumerable.Repeat(1.0, table.Strata)];

    /// <summary>The last model's fitted values. A search fits neighbours in turn, so they are a good start for the next.</summary>
    private double[] latest = [];

    public FittedModel Fit(ModelFormula formula)
    {
        var columns = table.HeterogeneityColumns;
        var model = Fit(formula, columns);
        while (table.Heterogeneity == Heterogeneity.Chao && FirstNegative(model) is { } negative)
        {
            columns = Array.FindAll(columns, column => column != negative);
            model = Fit(formula, columns);
        }

        return model;
    }

    private static Column? FirstNegative(FittedModel model) => model.Score.HasEstimate
        ? model.Layout.Design.Columns.Where((column, index) => column is HeterogeneityColumn && model.Coefficients[index] < 0).FirstOrDefault()
        : null;

    private FittedModel Fit(ModelFormula formula, HeterogeneityColumn[] heterogeneity)
    {
        var layout = ModelLayout.Of(table, formula, heterogeneity, solver.Information);
        var status = Existence.Check(layout.Design, table, layout.Included, solver.Information);
        if (status != FitStatus.Ok || (Solve(layout, latest) ?? Solve(layout, [])) is not { } coefficients)
        {
            return new(new(table, formula, status == FitStatus.Ok ? FitStatus.NotConverged : status, layout.Parameters), layout, [], []);
        }

        latest = solver.Fitted.ToArray();
        var model = new FittedModel(new(table, formula, status, layout.Parameters, solver.Deviance(layout)), layout, coefficients, latest);
        var (hidden, logError) = model.HiddenSum(everyStratum, solver.Information);
        return model with { Score = model.Score with { Hidden = hidden, LogHiddenError = logError } };
    }

    private double[]? Solve(ModelLayout layout, double[] near)
    {
        var coefficients = solver.Start(layout, near);
        return solver.Maximise(layout, coefficients) && solver.UpdateInformation(layout) ? coefficients : null;
    }
}
