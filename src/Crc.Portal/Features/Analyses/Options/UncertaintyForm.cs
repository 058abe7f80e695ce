using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Bayesian;
using Crc.Analysis.Estimation;
using Crc.Analysis.Sampling;

namespace Crc.Portal.Features.Analyses.Options;

/// <summary>The part of the options form that asks for resampling or a posterior.</summary>
internal sealed class UncertaintyForm
{
    [Display(
        Name = "Bootstrap replicates (optional)",
        Description = "Enter 1000 for an interval that repeats your choice of model in each. The recommended estimate does so unasked.")]
    public int? Bootstrap { get; set; }

    [Display(Name = "Bayesian estimate", Description = "It becomes the answer, with the log-linear model beside it.")]
    public BayesianMethod? Bayes { get; set; }

    [Display(Name = "Also run every other method, and set them side by side")]
    public bool CompareMethods { get; set; }

    [Display(Name = "Sweeps for latent classes (optional)", Description = "Usually a million. Give more if the chains have not settled.")]
    public int? Sweeps { get; set; }

    [Display(Name = "Largest total for graphs (optional)", Description = "Otherwise a hundred times the people seen.")]
    public long? MostPeople { get; set; }

    [Display(Name = "Seed", Description = "The same seed gives the same result.")]
    public int Seed { get; set; } = RandomStream.DefaultSeed;

    public bool IsUsed => this is not { Bootstrap: null, Bayes: null, CompareMethods: false, Seed: RandomStream.DefaultSeed };

    public static UncertaintyForm Of(EstimationOptions options) => new()
    {
        Bootstrap = options.Bootstrap,
        Bayes = options.Bayes,
        CompareMethods = options.CompareMethods,
        Sweeps = options.Sweeps,
        MostPeople = options.MostPeople,
        Seed = options.Seed,
    };

    public EstimationOptions AddTo(EstimationOptions options) => options with
    {
        Bootstrap = Bootstrap,
        Bayes = Bayes,
        CompareMethods = CompareMethods,
        Sweeps = Sweeps,
        MostPeople = MostPeople,
        Seed = Seed,
    };
}
