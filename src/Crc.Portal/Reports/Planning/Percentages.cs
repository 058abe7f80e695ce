using System.Globalization;
using Crc.Analysis;

namespace Crc.Portal.Reports.Planning;

/// <summary>A row of percentages as people type it: "30, 25, 20" or "30% 25% 20%".</summary>
internal static class Percentages
{
    /// <returns>The percentages as shares of 1.</returns>
    public static Outcome<List<double>> Parse(string text)
    {
        var shares = text.Split([',', ';', ' ', '%'], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => double.TryParse(part, CultureInfo.InvariantCulture, out var percent) ? percent / 100 : double.NaN)
            .ToList();
        return shares.Exists(double.IsNaN)
            ? new WordedRefusal(
                T("The coverage cannot be read. Write a percentage for each list, with commas between, such as 30, 25, 12.5."))
            : shares;
    }

    public static string Write(IEnumerable<double> shares) =>
        string.Join(", ", shares.Select(share => Math.Round(100 * share, 6).ToString(CultureInfo.InvariantCulture)));
}
