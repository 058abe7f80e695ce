using Crc.Analysis.Intervals;
using Crc.Analysis.Regression;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Regression;

/// <summary>A regression's models side by side, and the headline's coefficients.</summary>
internal sealed class RegressionModelBlocks(RegressionResult result)
{
    private static readonly GlossaryTerm[] FitTerms =
        [GlossaryTerm.Model, GlossaryTerm.GoodnessOfFit, GlossaryTerm.Deviance, GlossaryTerm.DegreesOfFreedom];

    private readonly RegressionModel headline = result.GetHeadline();

    private static string WithoutCovariates => T("Without the characteristics");

    private static string HowToReadDeviance => T("""
        The deviance tests the goodness of fit to the table of counts, summed over the characteristics. Its df are approximate.
        """);

    private string IntervalName =>
        Phrases.IntervalName(result.Level, headline.Method == RegressionMethod.Shrinkage ? null : IntervalKind.Confidence);

    public IEnumerable<Block> Plot()
    {
        if (headline.Total is null)
        {
            yield break;
        }

        PlottedInterval?[] totals =
        [
            .. result.Models.Select((model, index) => model.Total?.Plotted(Name(model), isChosen: index == 0)),
            result.Unadjusted?.Plotted(WithoutCovariates),
        ];
        yield return new Figure(
            T("What each model gives"),
            Phrases.PlotTotals(totals, result.Observed),
            T($"A dot marks each estimate and a line its {IntervalName}. The heavy one is the headline."));
    }

    public Table Tabulate()
    {
        Row CreateRow(RegressionModel model, int index) => new(
            [
                Name(model), model.Total.ToCell(), Cell.Range(model.Total), Cell.Number(model.LogLikelihood, 2),
                Cell.Number(model.Deviance, 2), Cell.Count(model.Df), Cell.PValue(model.ComputeP()),
            ],
            IsEmphasised: index == 0);

        Row[] unadjusted = result.Unadjusted is { } total
            ? [new([WithoutCovariates, total.ToCell(), Cell.Range(total), .. Enumerable.Repeat(Cell.Count(null), 4)])]
            : [];
        return new(
            T("The regression's models"),
            [new(T("Model")), .. Column.Numbers(T("Total"), IntervalName.AsHeading(), T("Log-likelihood"), T("Deviance"), T("df"), T("p"))],
            [.. result.Models.Select(CreateRow), .. unadjusted],
            HowToReadDeviance)
        {
            Terms = [.. FitTerms, GlossaryTerm.PValue],
        };
    }

    /// <summary>Each model's figures are equations in the hidden counts, so several lists give the headline's alone.</summary>
    public Table TabulateProtected(Func<Estimate, Estimate> round)
    {
        Row CreateRow(RegressionModel model, int index) => new(
            [
                Name(model), round(model.Total!).ToCell(), Cell.Range(round(model.Total!)),
                Cell.Count(model.Deviance is { } deviance ? Math.Round(deviance) : null), Cell.Count(model.Df),
            ],
            IsEmphasised: index == 0);

        var shown = result.Models.Where((model, index) =>
            model.Total is not null && (index == 0 || model.Method is not (RegressionMethod.Formula or RegressionMethod.Shrinkage)));
        return new(
            T("The regression's models"),
            [new(T("Model")), .. Column.Numbers(T("Total"), IntervalName.AsHeading(), T("Deviance"), T("df"))],
            [.. shown.Select(CreateRow)],
            HowToReadDeviance)
        {
            Terms = FitTerms,
        };
    }

    public IEnumerable<Block> TabulateCoefficients()
    {
        if (headline.Coefficients.Count == 0)
        {
            yield break;
        }

        static Row CreateRow(Coefficient term) =>
            new([term.Term ?? T("Intercept"), Cell.Number(term.Estimate, 4), Cell.Number(term.StandardError, 4)]);

        yield return new Table(
            T("The headline's parameters"),
            [new(T("Term")), .. Column.Numbers(T("Estimate"), T("Standard error"))],
            [.. headline.Coefficients.Select(CreateRow)],
            T("They are on the log scale, and for one unit of a number. A term without figures is infinite, as when an overlap is empty."))
        {
            Terms = [GlossaryTerm.StandardError],
        };
    }

    private static string Name(RegressionModel model) => model.Method switch
    {
        RegressionMethod.Shrinkage => T("Every pair of lists, shrunk"),
        RegressionMethod.Chao => T("Chao"),
        RegressionMethod.Zelterman => T("Zelterman"),
        RegressionMethod.Poisson => T("Zero-truncated Poisson"),
        _ => model.Formula!,
    };
}
