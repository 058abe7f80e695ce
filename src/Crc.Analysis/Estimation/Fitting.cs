using Crc.Analysis.Bayesian;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Estimation;

/// <summary>An estimate in the making: the models that were chosen, and the total that they give so far.</summary>
/// <param name="Choices">One for a joint model; else one for each stratum, null where it is too thin to estimate.</param>
/// <param name="Headline">Null when there is no estimate, and then so is <paramref name="TotalOf"/>.</param>
internal sealed record Fitting(IReadOnlyList<ModelChoice?> Choices, Headline? Headline, WeightedTotal? TotalOf)
{
    public EstimationMethod Basis { get; init; } = EstimationMethod.Classical;

    /// <summary>Each stratum's own fit, when they are fitted separately.</summary>
    public IReadOnlyList<StratumResult> Strata { get; init; } = [];

    public Replication? Replication { get; init; }

    public Posterior? Posterior { get; init; }

    /// <summary>The chosen models with their likelihood intervals, which take them and the table as certain.</summary>
    public static Fitting Of(AnalysisPlan plan, Workload work) => plan.FitsStrataSeparately
        ? SeparateStrata.Fit(plan, work)
        : Of(plan, plan.Models.Choose(new ModelTable(plan.Table, plan.Options.Heterogeneity, plan.Impossible), work));

    public static Fitting Of(AnalysisPlan plan, ModelChoice choice)
    {
        var table = choice.Models[0].Table;
        var headline = Headlines.Of(plan, table, choice.Selected is null ? null : ModelResult.InFull(choice.Selected, plan.Confidence));
        if (choice.Selected is null || plan.Models.PrefersChapman)
        {
            return new([choice], headline, headline is null ? null : weights => headline.Total.Times(weights[0]));
        }

        var model = new ModelFitter(table).Fit(choice.Selected.Formula);
        var information = model.Information();
        Estimate TotalOf(double[] weights)
        {
            var (hidden, logError) = model.Layout.Design.UnseenSum(model.Fitted, weights, information);
            return Estimate.Of(plan.Seen(weights) + hidden, plan.Confidence.Wald(plan.Seen(weights), hidden, logError));
        }

        return new([choice], headline, TotalOf);
    }

    /// <summary>Replaces the likelihood interval by what the options ask for, if that is something else.</summary>
    public Fitting WithUncertainty(AnalysisPlan plan, Workload work) => plan.Options switch
    {
        { Bayes: { } method } when plan.Table.Overlapping() > 0 => With(Posteriors.Of(method, plan.Table, plan, work)),
        _ when Headline is null => this,
        _ when plan.ResamplesByDefault => new RecommendedEstimate(plan, this).Run(work),
        { Bootstrap: > 0 and { } replicates } => new SelectionBootstrap(plan, this).Run(replicates, work),
        _ => this,
    };

    private Fitting With(Posterior posterior) => this with
    {
        Headline = new(posterior.Total, Headlines.Of(posterior.Method)),
        TotalOf = weights => posterior.Total.Times(weights[0]),
        Basis = posterior.Method.AsEstimationMethod(),
        Posterior = posterior,
    };
}
