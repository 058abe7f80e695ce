using Crc.Analysis.Concurrency;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Shrinkage;

/// <summary>The posterior of a table without strata: the settings' posteriors, each weighted by its own posterior probability.</summary>
internal sealed class PooledPosterior
{
    /// <summary>A setting whose log posterior probability is this far below the best one's is not explored.</summary>
    private const double Hopeless = 9;

    private const double NegligibleChance = 1e-7;

    private readonly ShrinkageTable table;
    private readonly IReadOnlyList<SettingPosterior> settings;
    private readonly double[] chances;

    public PooledPosterior(ShrinkageTable table, IReadOnlyList<SettingPosterior> settings, ShrinkagePrior prior)
    {
        this.table = table;
        this.settings = settings;
        var logChances = settings.Select(each => each.LogEvidence + Math.Log(prior.GetChance(each.Setting))).ToList();
        var best = logChances.Max();
        var total = logChances.Sum(logChance => Math.Exp(logChance - best));
        chances = [.. logChances.Select(logChance => Math.Exp(logChance - best) / total)];
        LogHidden = MixSettings();

        var logMeans = Average(each => each.LogMeans);
        Influences = [.. Average(each => each.Products).Select((product, pattern) => product - (logMeans[0] * logMeans[pattern]))];
        SamplingDeviation = FindSamplingDeviation(logMeans);
    }

    /// <summary>The logarithm of the expected hidden number.</summary>
    public LogGrid LogHidden { get; }

    /// <summary>
    /// For each capture pattern, what one more person there adds to the mean of <see cref="LogHidden"/>. That is its posterior
    /// covariance with the logarithm of the cell's mean (Giordano, Broderick and Jordan 2018).
    /// </summary>
    public double[] Influences { get; }

    /// <summary>What the deviation of <see cref="LogHidden"/> would be if the dependence between the lists were known.</summary>
    public double SamplingDeviation { get; }

    /// <summary>The posterior probability that people differ in catchability.</summary>
    public double ChanceOfUneven => chances.Where((_, index) => settings[index].Setting.Variation > 0).Sum();

    /// <summary>For each pair of lists in column order, the posterior probability that its term is a large one.</summary>
    public double[] ChancesOfLarge => Average(each => each.ChancesOfLarge);

    /// <summary>Explores each setting that could matter under any of these priors.</summary>
    public static SettingPosterior[] FitSettings(ShrinkageTable table, IReadOnlyList<ShrinkagePrior> priors, Workload work)
    {
        Start Begin(PriorSetting setting)
        {
            var fit = new PenalisedFit(table, setting);
            return new(setting, fit, fit.FitAll());
        }

        var starts = work.Part(0, 0.2).Map<PriorSetting, Start>(PriorSetting.All, batchSize: 1, () => Begin);
        var floors = priors.Select(prior => starts.Max(start => start.GetLogChance(prior)) - Hopeless).ToList();
        var hopeful = Array.FindAll(starts, start => priors.Where((prior, index) => start.GetLogChance(prior) > floors[index]).Any());
        return work.Part(0.2, 1).Map<Start, SettingPosterior>(
            hopeful, batchSize: 1, () => start => SettingPosterior.Compute(table, start.Setting, start.Fit));
    }

    private LogGrid MixSettings()
    {
        var kept = Enumerable.Range(0, settings.Count).Where(index => chances[index] > NegligibleChance).ToList();
        return LogGrid.Mix(
            kept.ConvertAll(index => settings[index].LogHidden.Add(settings[index].Setting.Untestable)),
            kept.ConvertAll(index => chances[index]));
    }

    private double[] Average(Func<SettingPosterior, double[]> figures)
    {
        var means = new double[figures(settings[0]).Length];
        for (var index = 0; index < settings.Count; index++)
        {
            Vectors.AddScaled(means, chances[index], figures(settings[index]));
        }

        return means;
    }

    /// <summary>From the information about the main effects and the intercept alone.</summary>
    private double FindSamplingDeviation(double[] logMeans)
    {
        double[] margins = [.. logMeans.Select((logMean, pattern) => pattern == 0 ? 0 : Math.Exp(logMean + table.Offsets[pattern]))];
        Lattice.SumSupersets(margins);
        int[] terms = [.. table.Terms[..table.Lists], 0];
        var information = new SymmetricMatrix();
        information.Reset(terms.Length);
        for (var row = 0; row < terms.Length; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                information.Row(row)[column] = margins[terms[row] | terms[column]];
            }

            information.Row(row)[row] += Bits.Count(terms[row]) / PriorSetting.MainEffect.Variance;
        }

        information.Factor(tolerance: 0);
        return Math.Sqrt(information.InverseDiagonal(table.Lists, new double[1]));
    }

    private sealed record Start(PriorSetting Setting, PenalisedFit Fit, double LogEvidence)
    {
        public double GetLogChance(ShrinkagePrior prior) => LogEvidence + Math.Log(prior.GetChance(Setting));
    }
}
