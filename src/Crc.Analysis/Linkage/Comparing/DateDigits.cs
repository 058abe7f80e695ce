using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>Birth dates as the number yyyyMMdd, which also holds a date that no calendar has.</summary>
internal static class DateDigits
{
    public const int FirstOfJanuary = 0101;

    /// <returns>0 when the record has none.</returns>
    public static int FromRecord(PersonRecord record) =>
        record.DateOfBirth is { } date ? (date.Year * 10_000) + (date.Month * 100) + date.Day : record.ImpossibleDateOfBirth ?? 0;

    public static int Year(int date) => date / 10_000;

    public static int Month(int date) => date / 100 % 100;

    public static int Day(int date) => date % 100;

    public static int MonthAndDay(int date) => date % 10_000;

    /// <summary>Grades two dates that are not the same.</summary>
    public static Agreement Compare(int first, int second)
    {
        var sameYear = Year(first) == Year(second);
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
