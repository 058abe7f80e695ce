using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Methods.Bootstrap;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Methods;

/// <summary>A way from a capture table to a total and its interval. The static members give the methods.</summary>
/// <remarks>Every analysis fits log-linear models first, since readers expect the classical result beside any other.</remarks>
public abstract record EstimationMethod
{
    // Each method is a record that holds its own options, and is stored under the name of its type.
    private protected EstimationMethod()
    {
    }

    /// <summary>
    /// A Bayesian log-linear model that shrinks the dependence between lists, in place of choosing one model. Its interval also allows
    /// for doubtful matches. Two lists get Chapman's estimate.
    /// </summary>
    public static EstimationMethod Recommended { get; } = new RecommendedMethod();

    /// <summary>The log-linear model that a search selects.</summary>
    /// <param name="selection">How the model is chosen.</param>
    /// <param name="replicates">
    /// If 0, the interval is the model's profile-likelihood interval. Otherwise it is from a bootstrap that repeats the selection.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The selection is not defined, or the replicates are out of range.</exception>
    public static EstimationMethod LogLinear(SelectionMethod selection, int replicates = 0) => Enum.IsDefined(selection)
        ? CreateLogLinear(new ModelSelection.Search(selection), replicates)
        : throw new ArgumentOutOfRangeException(nameof(selection), selection, "There is no such way to select a model.");

    /// <summary>One log-linear model that you name.</summary>
    /// <param name="formula">In R's notation, with the names of lists and stratum variables, as in <c>Police*Clinic + Shelter</c>.</param>
    /// <param name="replicates">If 0, the interval is the profile-likelihood interval. Otherwise it is from a bootstrap.</param>
    /// <exception cref="ArgumentException">The formula is blank, or the replicates are out of range.</exception>
    public static EstimationMethod FromFormula(string formula, int replicates = 0)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(formula);
        return CreateLogLinear(new ModelSelection.Named([formula]), replicates);
    }

    /// <summary>Bayesian averaging over decomposable graphs (Madigan and York 1997), for up to six lists.</summary>
    /// <param name="maxTotal">The upper bound of the prior on the total. If null, a multiple of the people seen.</param>
    public static EstimationMethod DecomposableGraphs(long? maxTotal = null) => new GraphAveragingMethod(maxTotal);

    /// <summary>The Bayesian latent-class model of Manrique-Vallier (2016).</summary>
    /// <param name="sweeps">Of all the Markov chains together. If null, as many as suit the table.</param>
    public static EstimationMethod LatentClasses(int? sweeps = null) => new LatentClassMethod(sweeps);

    /// <summary>Which log-linear models are fitted first.</summary>
    internal abstract ModelSelection GetSelection();

    internal virtual ModelAssumptions GetAssumptions() => ModelAssumptions.None;

    /// <summary>Why the method cannot be run on this table; null if it can.</summary>
    internal virtual Refusal? Check(CaptureTable table) => null;

    internal abstract MethodFit Run(FittingPlan plan, ClassicalFit classical, Workload work);

    private static EstimationMethod CreateLogLinear(ModelSelection selection, int replicates)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(replicates);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(replicates, Replication.MaxReplicates);
        return replicates == 0 ? new ClassicalMethod(selection) : new BootstrapMethod(selection, replicates);
    }
}

/// <summary>A method whose total comes from the log-linear models, which can therefore be given assumptions.</summary>
internal abstract record LogLinearMethod : EstimationMethod
{
    public ModelAssumptions Assumptions { get; init; } = ModelAssumptions.None;

    internal override ModelAssumptions GetAssumptions() => Assumptions;

    protected static Refusal? CheckReplicates(int? replicates) =>
        replicates is < 1 or > Replication.MaxReplicates ? new MethodRefusal.ReplicatesOutOfRange(Replication.MaxReplicates) : null;
}
