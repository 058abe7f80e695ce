using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Sampling;
using Crc.Data.Analyses;

namespace Crc.Portal.Features.Analyses.Options;

/// <summary>The part of the options form that asks for resampling or a posterior.</summary>
internal sealed class UncertaintyForm
{
    [Display(
        Name = "Bootstrap replicates (optional)",
        Description = "Enter 1000 to repeat your choice of model in every replicate. With no model chosen, it gives the full bootstrap.")]
    public int? Bootstrap { get; set; }

    [Display(Name = "Bayesian estimate", Description = "It becomes the answer, with the log-linear model beside it.")]
    public BayesianChoice? Bayes { get; set; }

    [Display(Name = "Also run every other method, and set them side by side")]
    public bool CompareMethods { get; set; }

    [Display(Name = "Sweeps for latent classes (optional)", Description = "Usually a million. Give more if the chains do not converge.")]
    public int? Sweeps { get; set; }

    /// <summary>Programs post this field by its name.</summary>
    [Display(
        Name = "Upper bound of the prior on the total, for graphs (optional)",
        Description = "Otherwise it is a hundred times the people seen.")]
    public long? MostPeople { get; set; }

    [Display(Name = "Seed", Description = "The same seed gives the same result.")]
    public int Seed { get; set; } = RandomStream.DefaultSeed;

    public bool IsUsed => this is not { Bootstrap: null, Bayes: null, CompareMethods: false, Seed: RandomStream.DefaultSeed };

    public static UncertaintyForm FromRequest(MethodRequest method, int seed) => new()
    {
        Bootstrap = method.Replicates,
        Bayes = method.Bayes,
        CompareMethods = method.CompareMethods,
        Sweeps = method.Sweeps,
        MostPeople = method.MaxTotal,
        Seed = seed,
    };

    public MethodRequest ToRequest() => new()
    {
        Replicates = Bootstrap,
        Bayes = Bayes,
        CompareMethods = CompareMethods,
        Sweeps = Sweeps,
        MaxTotal = MostPeople,
    };
}
