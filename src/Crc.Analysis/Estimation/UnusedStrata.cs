using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.Estimation;

/// <summary>
/// The variables that the data hold and the analysis sums over. Pooling groups that different lists reach can give a narrow interval
/// around a total that is far out, so each variable is tried, and then all together.
/// </summary>
/// <param name="divide">The analysis's table, divided by these variables as well as its own.</param>
internal sealed class UnusedStrata(IReadOnlyList<string> unused, Func<string[], Outcome<StratifiedTable>> divide)
{
    private const int MaxVariables = 6;

    /// <summary>The ratio of the two totals, either way up, at which the difference is worth a caution.</summary>
    private const double Notable = 1.15;

    /// <returns>The division that changes the total most, if that is much. Structural zeros cannot follow a division.</returns>
    public Warning.StrataChangeTotal? FindWarning(FittingPlan plan, Workload work)
    {
        if (plan.Impossible.Count > 0 || plan.FitsStrataSeparately || plan.Table.Overlapping() == 0)
        {
            return null;
        }

        string[] variables = [.. unused.Take(MaxVariables)];
        var divisions = variables.Select(variable => new[] { variable }).Concat(variables.Length > 1 ? [variables] : []);
        double Estimate(CaptureTable table) =>
            ShrinkageModel.FitNarrow(new(table) { Knowledge = plan.Knowledge }, work).GetTotal(plan.Confidence).Value;

        var undivided = new Lazy<double>(() => Estimate(plan.Table));
        var changes = new List<Warning.StrataChangeTotal>();
        foreach (var by in divisions)
        {
            if (divide(by) is { IsRefused: false, Value.Table: var table } && table.Strata.Count > plan.Table.Strata.Count)
            {
                changes.Add(new(by, Estimate(table) / undivided.Value));
            }
        }

        static double Size(Warning.StrataChangeTotal change) => Math.Max(change.Ratio, 1 / change.Ratio);
        return changes.Where(change => Size(change) > Notable).MaxBy(Size);
    }
}
