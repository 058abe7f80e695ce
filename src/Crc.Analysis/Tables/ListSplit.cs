using System.Globalization;

namespace Crc.Analysis.Tables;

/// <summary>Makes several lists of one, by the type of its records, by the period of their dates, or by both.</summary>
/// <param name="Lists">By their names after pooling.</param>
/// <param name="PeriodMonths">The length of a period; null not to split by date.</param>
/// <param name="Start">The first month of the first period; the month of the earliest record if null.</param>
internal sealed record ListSplit(IReadOnlyList<string> Lists, bool ByRecordType, int? PeriodMonths, DateOnly? Start = null)
{
    public static int MonthNumber(DateOnly date) => (date.Year * 12) + date.Month - 1;

    /// <summary>The months of a period, such as "January 2024 to June 2024".</summary>
    public string DescribePeriod(int firstMonth, int period)
    {
        var months = PeriodMonths.GetValueOrDefault(1);
        var from = firstMonth + ((period - 1) * months);
        return months == 1 ? NameOf(from) : $"{NameOf(from)} to {NameOf(from + months - 1)}";
    }

    private static string NameOf(int month) => $"{CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName((month % 12) + 1)} {month / 12}";
}
