namespace Crc.Analysis.LogLinear;

/// <summary>
/// Fits log-linear models to one table by Poisson regression on its observable cells (Fienberg 1972). It serves one thread.
/// </summary>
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

    /// <summary>A scored model, without its fitted values. Chao's columns depend on the fit, so there it is repeated.</summary>
    public FittedModel Recall(ModelScore score) => table.Heterogeneity == Heterogeneity.Chao
        ? Fit(score.Formula)
        : new(score, ModelLayout.Create(table, score.Formula, table.HeterogeneityColumns, solver.Information), score.Coefficients, []);

    private static Column? FirstNegative(FittedModel model) => model.Layout.Design.Columns.Zip(model.Coefficients)
        .FirstOrDefault(parameter => parameter is (HeterogeneityColumn, < 0))
        .First;

    private FittedModel Fit(ModelFormula formula, HeterogeneityColumn[] heterogeneity)
    {
        var layout = ModelLayout.Create(table, formula, heterogeneity, solver.Information);
        FittedModel Failed(FitStatus status) => new(new(table, formula, status, layout.Parameters), layout, [], []);

        if (Existence.Check(layout.Design, table, layout.Included, solver.Information) is not FitStatus.Ok and var failure)
        {
            return Failed(failure);
        }

        if ((Solve(layout, latest) ?? Solve(layout, [])) is not { } coefficients)
        {
            return Failed(FitStatus.NotConverged);
        }

        if (solver.Hidden > ModelScore.MaxHidden)
        {
            return Failed(FitStatus.Absurd);
        }

        latest = solver.Fitted.ToArray();
        var (hidden, logError) = layout.Design.UnseenSum(latest, everyStratum, solver.Information);
        var score = new ModelScore(table, formula, FitStatus.Ok, layout.Parameters, solver.Deviance(layout), hidden, logError)
        {
            Coefficients = coefficients,
        };
        return new(score, layout, coefficients, latest);
    }

    private double[]? Solve(ModelLayout layout, double[] near)
    {
        var coefficients = solver.Start(layout, near);
        return solver.Maximise(layout, coefficients) && solver.UpdateInformation(layout) ? coefficients : null;
    }
}
