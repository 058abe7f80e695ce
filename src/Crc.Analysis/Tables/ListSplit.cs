namespace Crc.Analysis.Tables;

/// <summary>Stored by name.</summary>
internal enum SplitBy
{
    RecordType,
    Period,
    RecordTypeAndPeriod,
}

/// <summary>Makes several lists of one, by the type of its records, by the period of their dates, or by both.</summary>
/// <param name="Lists">By their names after pooling.</param>
/// <param name="PeriodMonths">The length of a period; null not to split by date.</param>
/// <param name="Start">The first month of the first period; the month of the earliest record if null.</param>
internal sealed record ListSplit(IReadOnlyList<string> Lists, bool ByRecordType, int? PeriodMonths, DateOnly? Start = null)
{
    public static int MonthNumber(DateOnly date) => (date.Year * 12) + date.Month - 1;

    public SplitBy By() => PeriodMonths is null ? SplitBy.RecordType : ByRecordType ? SplitBy.RecordTypeAndPeriod : SplitBy.Period;

    /// <param name="firstMonth">The <see cref="MonthNumber"/> with which period 1 starts.</param>
    public TableNote.Period DescribePeriod(int firstMonth, int period)
    {
        var months = PeriodMonths.GetValueOrDefault(1);
        var start = firstMonth + ((period - 1) * months);
        return new(period, FirstDayOf(start), FirstDayOf(start + months - 1));
    }

    private static DateOnly FirstDayOf(int month) => new(Math.Min(month / 12, DateOnly.MaxValue.Year), (month % 12) + 1, 1);
}
