using Crc.Data.Analyses;

namespace Crc.Portal.Wording.Analyses;

internal sealed class AnalysisRefusalWording : MessageWording<AnalysisRefusal>
{
    protected override string Word(AnalysisRefusal message) => message switch
    {
        AnalysisRefusal.NoTable => T("The study has no table yet. Type or upload one first."),
        AnalysisRefusal.NotLinked => T("The lists have not been linked yet. Link them first."),
        AnalysisRefusal.NamedModelsNeedCriterion => T("""
            Named models cannot be combined with forward selection, backward elimination or the sparse method. Choose among them by a
            criterion, or force their terms.
            """),
        AnalysisRefusal.FullBootstrapWithOtherMethod => T("""
            The full bootstrap chooses its own model and needs replicates. Leave it out, or leave out the named models, the search, the
            Bayesian method or the zero.
            """),
        AnalysisRefusal.BayesianWithBootstrap =>
            T("A Bayesian estimate has a credible interval of its own. Leave out the bootstrap, or the Bayesian method."),
        AnalysisRefusal.BayesianWithAssumptions =>
            T("A Bayesian estimate cannot have forced terms, a heterogeneity term or impossible cells. Leave those out."),
        _ => throw Unworded(message),
    };
}
