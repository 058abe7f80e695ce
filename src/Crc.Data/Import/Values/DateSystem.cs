using System.Globalization;

namespace Crc.Data.Import.Values;

/// <summary>The calendar in which a column writes its dates, or the day from which it numbers them. Stored by name.</summary>
internal enum DateSystem
{
    Gregorian,
    Buddhist,
    SolarHijri,
    LunarHijri,
    Ethiopian,

    /// <summary>The years of the Republic of China, counted from 1912.</summary>
    Minguo,
    SpreadsheetDays,

    /// <summary>As SAS and Stata count.</summary>
    DaysFrom1960,

    /// <summary>As R counts.</summary>
    DaysFrom1970,
}

/// <summary>Turns the dates of other calendars into Gregorian ones.</summary>
internal static class DateSystems
{
    private const int BuddhistLead = 543;
    private const int MinguoLag = 1911;

    private static readonly PersianCalendar Solar = new();
    private static readonly UmAlQuraCalendar Lunar = new();

    // 1 Meskerem of the year 1.
    private static readonly int EthiopianEpoch = new DateOnly(8, 8, 27).DayNumber;

    public static IReadOnlyList<DateSystem> DayNumberings { get; } =
        [DateSystem.SpreadsheetDays, DateSystem.DaysFrom1960, DateSystem.DaysFrom1970];

    /// <summary>The day that a bare 0 stands for. Among written dates, a stray number is a spreadsheet's.</summary>
    public static DateOnly DayZero(this DateSystem system, bool serialsFrom1904) => system switch
    {
        DateSystem.DaysFrom1960 => new(1960, 1, 1),
        DateSystem.DaysFrom1970 => new(1970, 1, 1),
        _ => serialsFrom1904 ? new(1904, 1, 1) : new(1899, 12, 30),
    };

    /// <summary>Whether a living person's date could have this year in the calendar. Lists mix calendars, so other years stay.</summary>
    public static bool HasYear(this DateSystem system, int year) => system switch
    {
        DateSystem.Buddhist => year is >= 2430 and < 2650,
        DateSystem.SolarHijri or DateSystem.LunarHijri => year is >= 1270 and < 1500,
        DateSystem.Ethiopian => year is > 1880 and < 2100,
        DateSystem.Minguo => year is >= 1 and < 200,
        _ => false,
    };

    public static int YearOf(this DateSystem system, DateOnly day) => system switch
    {
        DateSystem.Buddhist => day.Year + BuddhistLead,
        DateSystem.SolarHijri => Solar.GetYear(day.ToDateTime(default)),
        DateSystem.LunarHijri => Lunar.GetYear(day.ToDateTime(default)),
        DateSystem.Ethiopian => ((4 * (day.DayNumber - EthiopianEpoch)) + 1463) / 1461,
        DateSystem.Minguo => day.Year - MinguoLag,
        _ => day.Year,
    };

    /// <summary>Where the months are not the Gregorian ones, a date without its day keeps only its likeliest year.</summary>
    /// <returns>The Gregorian digits yyyyMMdd, or null if the calendar has no such day.</returns>
    public static int? ToGregorianDigits(this DateSystem system, int year, int month, int day)
    {
        if (system is DateSystem.Buddhist or DateSystem.Minguo)
        {
            return ((system == DateSystem.Buddhist ? year - BuddhistLead : year + MinguoLag) * 10_000) + (month * 100) + day;
        }

        if (day == 0)
        {
            return (month == 0 ? Convert(system, year, 7, 1) : Convert(system, year, month, 15))?.Year * 10_000;
        }

        return Convert(system, year, month, day) is { } date ? (date.Year * 10_000) + (date.Month * 100) + date.Day : null;
    }

    private static DateOnly? Convert(DateSystem system, int year, int month, int day)
    {
        if (system == DateSystem.Ethiopian)
        {
            var days = month == 13 ? (year % 4 == 3 ? 6 : 5) : 30;
            var number = EthiopianEpoch + (365 * (year - 1)) + (year / 4) + (30 * (month - 1)) + day - 1;
            return month is >= 1 and <= 13 && day <= days ? DateOnly.FromDayNumber(number) : null;
        }

        Calendar calendar = system == DateSystem.SolarHijri ? Solar : Lunar;
        if (month is < 1 or > 12 || year < calendar.GetYear(calendar.MinSupportedDateTime))
        {
            return null;
        }

        // A lunar month is seen to end, so any of them may have had a 30th day somewhere.
        return day <= (system == DateSystem.LunarHijri ? 30 : calendar.GetDaysInMonth(year, month))
            ? DateOnly.FromDateTime(calendar.ToDateTime(year, month, 1, 0, 0, 0, 0)).AddDays(day - 1)
            : null;
    }
}
