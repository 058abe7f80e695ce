using Crc.Data.Studies;

namespace Crc.Tests.Support;

/// <summary>Published tables as a user would paste them.</summary>
internal static class TestTables
{
    /// <summary>EMCDDA, guidelines for local prevalence estimation, appendix I.</summary>
    public const string Toulouse = "S1,S2,S3,count\n1,1,1,6\n0,1,1,34\n1,0,1,79\n0,0,1,389\n1,1,0,13\n0,1,0,116\n1,0,0,162\n";

    /// <summary>Corrao et al. (2000), table 1.</summary>
    public static string Voghera { get; } = "F1,F2,F3,F4,sex,age,count\n"
        + Rows("M,under50", 30, 31, 2, 12, 1, 2, 0, 46, 1, 3, 0, 3, 1, 1, 1)
        + Rows("M,50plus", 40, 12, 1, 5, 0, 2, 0, 81, 2, 3, 0, 1, 0, 0, 0)
        + Rows("F,under50", 6, 7, 0, 3, 0, 0, 0, 12, 0, 1, 0, 0, 0, 1, 0)
        + Rows("F,50plus", 12, 7, 0, 2, 0, 1, 0, 16, 0, 0, 0, 0, 0, 0, 0);

    public static Task<TestStudy> AddTableStudyAsync(this TestPortal portal) => portal.AddStudyAsync(source: StudySource.Table);

    /// <summary>Rows for counts in binary order of the lists: A, B, AB, C, AC, BC, ABC, D, ….</summary>
    public static string Rows(string? levels, params int[] counts) => string.Concat(counts.Select((count, index) =>
    {
        var marks = Enumerable.Range(0, int.Log2(counts.Length + 1)).Select(list => ((index + 1) >> list) & 1);
        return $"{string.Join(',', marks)},{(levels is null ? "" : levels + ",")}{count}\n";
    }));
}
