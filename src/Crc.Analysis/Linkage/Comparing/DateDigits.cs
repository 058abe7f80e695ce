using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>
/// Birth dates as the number yyyyMMdd, which also holds a date that no calendar has. A partial date has the month 99: yyyy9900 is a
/// year of birth, and yyyy99MM comes from an age and means the year up to that month. With 20 added to MM, it is that month alone.
/// </summary>
internal static class DateDigits
{
    public const int FirstOfJanuary = 0101;

    /// <summary>Reported ages and years of birth are often this far out.</summary>
    public const int NearYears = 2;

    private const int Partial = 9900;
    private const int MonthAlone = 20;

    /// <returns>0 when the record has neither a date nor a year of birth.</returns>
    public static int FromRecord(PersonRecord record) => record switch
    {
        { DateOfBirth: { } date } => (date.Year * 10_000) + (date.Month * 100) + date.Day,
        { BirthYear: > 0 and var year, BirthMonth: { } month } => FromYear(year) + MonthAlone + month,
        { ImpossibleDateOfBirth: { } digits } => MonthAndDay(digits) is 0 or >= Partial ? FromYear(Year(digits)) : digits,
        _ => 0,
    };

    public static int FromYear(int year) => year > 0 ? (year * 10_000) + Partial : 0;

    public static int FromAge(int age, DateOnly on) => on.Year > age ? FromYear(on.Year - age) + on.Month : 0;

    /// <summary>Roughly the match weight of an agreement with a partial date.</summary>
    public static int BitsOfPartial(int date) => IsMonth(date) ? 9 : 5;

    public static int Year(int date) => date / 10_000;

    public static int Month(int date) => date / 100 % 100;

    public static int Day(int date) => date % 100;

    public static int MonthAndDay(int date) => date % 10_000;

    public static bool IsPartial(int date) => MonthAndDay(date) >= Partial;

    public static bool IsAge(int date) => MonthAndDay(date) is > Partial and < Partial + MonthAlone;

    public static bool IsMonth(int date) => MonthAndDay(date) > Partial + MonthAlone;

    /// <summary>The first and the last month in which the person can have been born, counted from the year 0.</summary>
    public static (int First, int Last) Months(int date)
    {
        var january = Year(date) * 12;
        return IsAge(date) ? (january + Day(date) - 13, january + Day(date) - 1)
            : IsMonth(date) ? (january + Day(date) - MonthAlone - 1, january + Day(date) - MonthAlone - 1)
            : IsPartial(date) || Month(date) is 0 or > 12 ? (january, january + 11)
            : (january + Month(date) - 1, january + Month(date) - 1);
    }

    /// <summary>Grades two dates, of which at least one is partial.</summary>
    public static Agreement ComparePartial(int first, int second)
    {
        var one = Months(first);
        var other = Months(second);
        var gap = Math.Max(one.First - other.Last, other.First - one.Last);
        return gap <= 0 ? Agreement.SameYear : gap <= NearYears * 12 ? Agreement.NearYear : Agreement.OtherYear;
    }

    /// <summary>Grades two whole dates that are not the same.</summary>
    public static Agreement Compare(int first, int second, DefaultBirthdays defaults)
    {
        var sameYear = Year(first) == Year(second);
        if (sameYear && (defaults.Contains(first) || defaults.Contains(second)))
        {
            return Agreement.YearOnly;
        }

        var sameMonth = Month(first) == Month(second);
        var sameDay = Day(first) == Day(second);
        var onePartDiffers = sameYear ? sameMonth || sameDay : sameMonth && sameDay;
        if (onePartDiffers && OneSlipApart(first, second))
        {
            return Agreement.OneApart;
        }

        if (sameYear && Month(first) == Day(second) && Day(first) == Month(second))
        {
            return Agreement.DayAndMonthTransposed;
        }

        // Some clerk writes 1 January in every study, even where too few do so for the lists to show it.
        if (sameYear && (MonthAndDay(first) == FirstOfJanuary || MonthAndDay(second) == FirstOfJanuary))
        {
            return Agreement.YearOnly;
        }

        return onePartDiffers ? Agreement.Similar : Agreement.Different;
    }

    private static bool OneSlipApart(int first, int second)
    {
        while (first % 10 == second % 10)
        {
            first /= 10;
            second /= 10;
        }

        var exchanged = first % 10 == second / 10 % 10 && second % 10 == first / 10 % 10;
        return first / 10 == second / 10 || (exchanged && first / 100 == second / 100);
    }
}
