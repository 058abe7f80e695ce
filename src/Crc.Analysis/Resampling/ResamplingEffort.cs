using Crc.Analysis.Selection;

namespace Crc.Analysis.Resampling;

/// <summary>
/// How much the full bootstrap resamples. A large table gets less, so that it too is done in seconds. That is judged from the
/// table's size and never from a clock, so the result is the same on any machine.
/// </summary>
/// <param name="Models">The length of each shortlist.</param>
internal sealed record ResamplingEffort(int Replicates, int Models)
{
    public const int DefaultReplicates = 1000;
    public const int MinReplicates = 200;

    private const int DefaultModels = 24;
    private const int MinModels = 9;

    // In units of about a nanosecond. A fit passes over its cells, and factors a matrix with a row for each parameter.
    private const double Budget = 1e9;
    private const double CostOfFit = 2000;
    private const double CostOfCell = 150;

    /// <param name="replicates">A number that was asked for, which also lifts the limit on the shortlist.</param>
    public static ResamplingEffort Choose(IEnumerable<ModelChoice?> choices, int? replicates)
    {
        var fits = Budget / choices.Select(choice => choice?.Selected)
            .Sum(model => model is null ? 0 : CostOfFit + (CostOfCell * model.Table.Cells) + Math.Pow(model.Parameters, 3));
        var affordable = (int)Math.Clamp(fits / DefaultModels, MinReplicates, DefaultReplicates) / 100 * 100;
        return replicates is { } asked
            ? new(asked, DefaultModels)
            : new(affordable, (int)Math.Clamp(fits / affordable, MinModels, DefaultModels));
    }
}
