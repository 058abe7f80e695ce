using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Methods;
using Crc.Analysis.Resampling;
using Crc.Analysis.Tables;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Estimation;

/// <summary>Published tables. Counts run in binary order of the lists: A, B, AB, C, AC, BC, ABC, D, ….</summary>
internal static class Papers
{
    /// <summary>EMCDDA, guidelines for local prevalence estimation, appendix I.</summary>
    public static CaptureTable Toulouse { get; } = Table("S1 S2 S3", 162, 116, 13, 389, 79, 34, 6);

    /// <summary>The same guidelines, table 2.1.</summary>
    public static CaptureTable Glasgow { get; } = Table("Police Treatment HIV", 366, 831, 23, 389, 15, 109, 5);

    /// <summary>Indrayan, childhood diabetes in Madrid.</summary>
    public static CaptureTable Madrid { get; } = Table("Hospital Association", 313, 19, 119);

    /// <summary>Corrao et al. (2000), table 1.</summary>
    public static CaptureTable Voghera { get; } = new(
        ["F1", "F2", "F3", "F4"],
        ["sex", "age"],
        [
            new(["M", "under50"], [0, 30, 31, 2, 12, 1, 2, 0, 46, 1, 3, 0, 3, 1, 1, 1]),
            new(["M", "50plus"], [0, 40, 12, 1, 5, 0, 2, 0, 81, 2, 3, 0, 1, 0, 0, 0]),
            new(["F", "under50"], [0, 6, 7, 0, 3, 0, 0, 0, 12, 0, 1, 0, 0, 0, 1, 0]),
            new(["F", "50plus"], [0, 12, 7, 0, 2, 0, 1, 0, 16, 0, 0, 0, 0, 0, 0, 0]),
        ]);

    public static CaptureTable Table(string lists, params long[] counts) => CaptureTable.Unstratified(lists.Split(' '), [0, .. counts]);

    public static EstimationResult Analyse(this CaptureTable table, AnalysisOptions? options = null)
    {
        var result = Estimator.Run(table, options ?? new());
        Assert.Null(result.Refusal);
        return result.Value;
    }

    public static ModelResult Fit(this CaptureTable table, string formula, params string[] strata) =>
        table.Analyse(Ask.Models(formula).By(strata)).Search!.Selected!;

    public static Refusal? RefusalOf(this CaptureTable table, AnalysisOptions options) => Estimator.Run(table, options).Refusal;

    public static Replication? Replication(this EstimationResult result) => (result.Headline as IResampled)?.Replication;
}
