using System.Globalization;
using System.Text.RegularExpressions;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>Finds dates that were stored as local midnight and exported in UTC. East of Greenwich, that is the evening before.</summary>
internal static partial class UtcMidnight
{
    private const int Noon = 12 * 60;
    private const int Day = 24 * 60;

    // Summer time, and the changes of zone that a country has made within a lifetime.
    private const int MaxSpreadMinutes = 150;
    private const int MinCellsWithoutZone = 3;

    /// <param name="isBirth">A birth has no time, so there the sign is trusted even where the zone has been dropped.</param>
    /// <returns>For each of the column's values, whether it means the next day. Null if none does.</returns>
    public static bool[]? Find(Column column, bool isBirth)
    {
        var minutes = new int[column.Values.Count];
        var others = 0L;
        var isZoned = false;
        for (var position = 0; position < minutes.Length; position++)
        {
            var cell = column.Values[position];
            if (RoundTime().Match(cell) is { Success: true } time)
            {
                minutes[position] = (Number(time.Groups["hour"]) * 60) + Number(time.Groups["minute"]);
                isZoned |= time.Groups["zone"].Success;
            }
            else if (cell.Contains(':') && (others += column.Counts[position]) * 10 > column.Length)
            {
                return null;
            }
        }

        var times = minutes.Where(time => time > 0).ToList();
        var isEvident = isBirth ? isZoned || times.Count >= MinCellsWithoutZone : isZoned && times.Count >= MinCellsWithoutZone;
        return times.Count > others && isEvident && AreMidnights(times.Min(), times.Max(), isBirth)
            ? Array.ConvertAll(minutes, time => time > 0)
            : null;
    }

    /// <summary>Careful programs store noon, but with the hour before it is New Zealand. Clinics are open in the afternoon.</summary>
    private static bool AreMidnights(int first, int last, bool isBirth) =>
        last - first <= MaxSpreadMinutes && last < Day && (isBirth ? last > Noon || (last == Noon && first < Noon) : first >= Noon + 180);

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"[T ](?<hour>[0-9]{2}):(?<minute>00|15|30|45)(:00([.,]0+)?)? ?(?<zone>Z|UTC|GMT|\+00(:?00)?)?$")]
    private static partial Regex RoundTime();
}
