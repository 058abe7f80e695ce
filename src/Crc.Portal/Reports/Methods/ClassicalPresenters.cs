using Crc.Analysis.Fitting;
using Crc.Analysis.Methods;
using Crc.Analysis.Selection;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

internal sealed class ClassicalPresenter(ClassicalResult result) : MethodPresenter
{
    public override string Key => "classical";

    public override string Name => T("Classical: the chosen model");

    public override IReadOnlyList<GlossaryTerm> Terms => [.. result.Model.Terms(), GlossaryTerm.LikelihoodIntervals];

    public override string Describe() => Sentences(
        result.Model.Describe(),
        result.Model.IsPerStratum
            ? T("Its confidence interval combines their profile-likelihood intervals.")
            : T("Its confidence interval is the profile-likelihood interval."));
}

internal sealed class OtherSearchPresenter(OtherSearchResult result) : MethodPresenter
{
    public override string Key => result.Selection switch
    {
        SelectionMethod.Aic => "least-aic",
        SelectionMethod.Bic => "least-sic",
        _ => JsonMembers.Key(result.Selection),
    };

    public override string Name =>
        result.Selection == SelectionMethod.Sparse ? T("Classical: sparse method") : T($"Classical: least {result.Selection.Name()}");

    public override IReadOnlyList<GlossaryTerm> Terms => ModelSentences.Terms(result.Selection);

    public override IEnumerable<string> References =>
        result.Selection == SelectionMethod.Sparse ? [Citations.ChanSilvermanAndVincent2021] : [];

    public override string Describe() =>
        new ModelBasis(result.Selection, IsStepwise: false, IsChapman: false, IsPerStratum: false).Describe();
}

internal sealed class ModelAveragePresenter : MethodPresenter
{
    public override string Key => "aic-average";

    public override string Name => T("Average weighted by AIC");

    public override IReadOnlyList<GlossaryTerm> Terms => [GlossaryTerm.Aic];

    public override string Describe() => T("The estimate is the average of the models' estimates, weighted by AIC.");
}
