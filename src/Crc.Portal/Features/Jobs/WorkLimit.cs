using Crc.Analysis;
using Crc.Analysis.Estimation;
using Crc.Analysis.Planning;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Portal.Configuration;

namespace Crc.Portal.Features.Jobs;

/// <summary>
/// Turns down work that would hold a worker for too long, and says how much of it would be allowed. The command line has no such limit.
/// </summary>
/// <remarks>
/// Costs are rough measurements in seconds of one core, and so the same on every machine. Work that is costlier than it looks is
/// stopped at <see cref="PortalSettings.JobTimeLimit"/>.
/// </remarks>
internal sealed class WorkLimit(PortalSettings settings)
{
    private const double SecondsToPlanRecord = 2.7e-4;

    /// <summary>Each further list makes a simulated study's estimates four times as slow.</summary>
    private const double SecondsToPlanFiveLists = 1.9;

    private const double SecondsToResampleCell = 4e-5;

    /// <summary>The time to fit one model to all strata grows with the cube of its parameters.</summary>
    private const double SecondsToFitHundredParameters = 1e-3;

    private const double SecondsToSweepCell = 7.5e-7;

    /// <summary>Half of the time limit, which leaves room for a slow or busy machine.</summary>
    private double Budget => settings.JobTimeLimit.TotalSeconds / 2;

    public Refusal? Check(StudyGuess guess)
    {
        var records = guess.People * guess.Coverage.Sum();
        var max = CountAffordable((records * SecondsToPlanRecord) + (SecondsToPlanFiveLists * Math.Pow(4, guess.Coverage.Count - 5)));
        if (guess.CountStudies() <= max)
        {
            return null;
        }

        return Refuse(max < StudyGuess.MinStudies
            ? T("Plan for fewer people, such as those of one region.")
            : T($"With these guesses, the most studies that can be simulated is {max:N0}."));
    }

    /// <summary>Methods suit their own effort to the table, so only numbers that someone asked for are checked.</summary>
    public Refusal? Check(AnalysisSource source, AnalysisOptions options)
    {
        var asked = MethodRequest.FromOptions(options);
        if (asked is { Replicates: null or 0, Sweeps: null } || source.Plan(options) is not { IsRefused: false } plan)
        {
            return null;
        }

        var maxReplicates = CountAffordable(CostReplicate(plan.Value.Table, asked.Assumptions.SeparateStrata));
        var maxSweeps = CountAffordable(CostSweep(plan.Value.Table));
        if (asked.Replicates > maxReplicates)
        {
            return Refuse(T($"For this table, the most bootstrap replicates is {maxReplicates:N0}. Fewer strata would allow more."));
        }

        return asked.Sweeps > maxSweeps
            ? Refuse(T($"For this table, the most sweeps is {maxSweeps:N0}. Fewer strata would allow more."))
            : null;
    }

    private static WordedRefusal Refuse(string remedy) =>
        new(Sentences(T("This is more work than the portal allows in one job."), remedy));

    private static double CostReplicate(CaptureTable table, bool separateStrata)
    {
        var cells = table.Strata.Count * Math.Pow(2, table.Lists.Count);
        var parameters = table.Lists.Count * (separateStrata ? 1 : table.Strata.Count);
        return (cells * SecondsToResampleCell) + (Math.Pow(parameters / 100.0, 3) * SecondsToFitHundredParameters);
    }

    private static double CostSweep(CaptureTable table) =>
        table.Strata.Sum(stratum => stratum.Counts.Count(count => count > 0)) * SecondsToSweepCell;

    /// <summary>Rounded down to two significant figures, since the costs are no more exact.</summary>
    private long CountAffordable(double secondsEach)
    {
        var count = Budget / secondsEach;
        var unit = Math.Max(1, Math.Pow(10, Math.Floor(Math.Log10(count)) - 1));
        return (long)(Math.Floor(count / unit) * unit);
    }
}
