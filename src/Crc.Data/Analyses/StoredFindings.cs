using Crc.Data.Analyses.Format1;
using Crc.Data.Storage;

namespace Crc.Data.Analyses;

/// <summary>Findings with the number of their format. Format 1 stored them bare, without a number.</summary>
internal sealed record StoredFindings(int Format, Findings Findings)
{
    private const int CurrentFormat = 2;

    public static string Write(Findings findings) => StoredJson.Write(new StoredFindings(CurrentFormat, findings));

    public static Findings Read(string json) => json.StartsWith("""{"format":""", StringComparison.Ordinal)
        ? StoredJson.Read<StoredFindings>(json).Findings
        : Format1Findings.Read(json);
}
