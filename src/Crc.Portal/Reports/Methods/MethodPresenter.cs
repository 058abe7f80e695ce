using System.Diagnostics;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Bootstrap;
using Crc.Analysis.Methods.FullBootstrap;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Analysis.Methods.Recommended;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

/// <summary>Shows one kind of <see cref="MethodResult"/>, whether it is the headline or is set beside it.</summary>
internal abstract class MethodPresenter
{
    /// <summary>The method's name in JSON. Scripts read it, so it never changes.</summary>
    public abstract string Key { get; }

    /// <summary>The method's name in a table or a chart.</summary>
    public abstract string Name { get; }

    public virtual IReadOnlyList<GlossaryTerm> Terms => [GlossaryTerm.Model];

    /// <summary>The method's sources, from <see cref="Citations"/>.</summary>
    public virtual IEnumerable<string> References => [];

    public static MethodPresenter For(MethodResult result) => result switch
    {
        BayesianStrataResult own => new BayesianStrataPresenter(own),
        BootstrapResult own => new BootstrapPresenter(own),
        ClassicalResult own => new ClassicalPresenter(own),
        ModelAverageResult => new ModelAveragePresenter(),
        OtherSearchResult own => new OtherSearchPresenter(own),
        FullBootstrapResult own => new FullBootstrapPresenter(own),
        GraphAveragingResult own => new GraphAveragingPresenter(own),
        LatentClassResult own => new LatentClassPresenter(own),
        RecommendedResult own => new RecommendedPresenter(own),
        _ => throw new UnreachableException($"{result.GetType().Name} has no presenter."),
    };

    /// <summary>How the estimate and its interval were made, in sentences that quote no count of people.</summary>
    public abstract string Describe();

    /// <summary>What the intervals in the table by stratum are.</summary>
    public virtual string DescribeStratumIntervals(bool areSeparate) => areSeparate
        ? T("Each stratum has its own model, with its profile-likelihood confidence interval.")
        : T("The strata share a model. Their intervals are Wald confidence intervals.");

    /// <summary>Blocks that explain the interval to any reader. They follow the description.</summary>
    public virtual IEnumerable<Block> Explain() => [];

    /// <summary>Blocks that show an expert how the computation went.</summary>
    public virtual IEnumerable<Block> ShowDetails(double level) => [];
}
