using Crc.Analysis.Disclosure;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

internal static class ProtectedShares
{
    /// <summary>Shares of a whole, to the nearest 5%. Counts would add up to a list's true size, which the protected table hides.</summary>
    public static IEnumerable<Cell> ToCells(IReadOnlyList<long> counts, Protection protection)
    {
        var whole = Math.Max(1, Protection.Round(counts.Sum()));
        Cell ToCell(long? count)
        {
            if (count is null)
            {
                return Cell.Protected(count);
            }

            var percent = Math.Min(100, Protection.Round(100.0 * count.Value / whole));
            return percent == 0 && count > 0 ? $"<{Format.Percent(0.05)}" : Cell.Percent(percent / 100.0);
        }

        return protection.Breakdown(counts).Select(ToCell);
    }
}
