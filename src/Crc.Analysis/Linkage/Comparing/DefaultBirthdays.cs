namespace Crc.Analysis.Linkage.Comparing;

/// <summary>The days that clerks write when they know only the year, found as those that some list has far too often.</summary>
internal sealed class DefaultBirthdays
{
    private const double DaysInYear = 365.25;

    // Less evidence is needed for the start, the middle and the end of the year.
    private static readonly int[] Customary = [0101, 0615, 0630, 0701, 1231];

    private readonly bool[] isDefault = new bool[10_000];

    /// <param name="births">The whole birth dates, without an agency's copies of a record.</param>
    public DefaultBirthdays(IEnumerable<(int List, int Date)> births, int lists)
    {
        var counts = Enumerable.Range(0, lists).Select(_ => new int[isDefault.Length]).ToArray();
        foreach (var (list, date) in births)
        {
            counts[list][DateDigits.MonthAndDay(date)]++;
        }

        foreach (var byDay in counts)
        {
            var expected = byDay.Sum() / DaysInYear;
            var doubt = (2 * Math.Sqrt(expected)) + 2;
            for (var day = 0; day < byDay.Length; day++)
            {
                isDefault[day] |= byDay[day] > (Customary.Contains(day) ? (2 * expected) + doubt : (8 * expected) + (2 * doubt));
            }
        }
    }

    public bool Contains(int date) => isDefault[DateDigits.MonthAndDay(date)];
}
