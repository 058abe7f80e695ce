using Crc.Analysis.Fitting;
using Crc.Analysis.Selection;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Methods;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The steps by which a stepwise search reached its model.</summary>
internal static class SelectionSteps
{
    public static Table Tabulate(IReadOnlyList<SelectionStep> steps, SelectionMethod method)
    {
        var last = steps.Last(step => step.Taken);
        return new(
            NameSteps(method),
            [
                new(T("Step")),
                .. Column.Numbers(T("Change in deviance"), T("p"), T("Deviance"), T("df"), T("Total"), T("Deviance interval")),
            ],
            [.. steps.Select(step => CreateRow(step) with { IsEmphasised = ReferenceEquals(step, last) })],
            StateRule(method))
        {
            Terms = [GlossaryTerm.Deviance, GlossaryTerm.PValue, GlossaryTerm.LikelihoodRatioTest, .. ModelSentences.Terms(method)],
        };
    }

    private static Row CreateRow(SelectionStep step) => new(
    [
        NameStep(step),
        new NumberCell(step.Action == StepAction.Start ? null : step.Statistic, change => T($"{Format.Number(change, 2)} on {step.Df} df")),
        Cell.PValue(step.P),
        Cell.Number(step.Model.Deviance, 3),
        Cell.Count(step.Model.Df),
        Cell.Count(step.Model.Total),
        Cell.Range(step.Model.DevianceInterval),
    ]);

    private static string NameSteps(SelectionMethod method) => method switch
    {
        SelectionMethod.Forward => T("The steps of forward selection"),
        SelectionMethod.Backward => T("The steps of backward elimination"),
        SelectionMethod.Sparse => T("The steps of the sparse method"),
        _ => T("The steps of the search"),
    };

    private static string NameStep(SelectionStep step) => (step.Action, step.Taken) switch
    {
        (StepAction.Start, _) => T($"Start with {step.Model.Formula}"),
        (StepAction.Add, true) => T($"Add {step.Term}"),
        (StepAction.Add, false) => T($"Add {step.Term} (not taken)"),
        (_, true) => T($"Remove {step.Term}"),
        (_, false) => T($"Remove {step.Term} (not taken)"),
    };

    private static string StateRule(SelectionMethod method) => method switch
    {
        SelectionMethod.Forward => T($"A term enters when its likelihood-ratio test has p below {StepwiseSelection.Significance}."),
        SelectionMethod.Backward => T($"""
            A term leaves unless its likelihood-ratio test has p below {StepwiseSelection.Significance}. The start has every two-way term,
            or as many as leave an estimate.
            """),
        SelectionMethod.Sparse =>
            T($"A pair of lists enters when the Poisson tail, p, of its overlap is below {SparseSelection.Threshold}."),
        _ => T($"A step is taken when it lowers {method.Name()}; p is from the likelihood-ratio test."),
    };
}
