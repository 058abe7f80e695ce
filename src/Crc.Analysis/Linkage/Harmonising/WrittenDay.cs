using System.Globalization;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Harmonising;

/// <summary>A birth date's three numbers, of whatever calendar. Each way of rereading them gives null if they do not fit it.</summary>
internal readonly record struct WrittenDay(int Year, int Month, int Day)
{
    private const int BuddhistEra = 543;

    /// <summary>The <see cref="DateOnly.DayNumber"/> of 1 Meskerem of the Ethiopian year 1.</summary>
    private const int EthiopianEpoch = 2795;

    private static readonly PersianCalendar SolarHijri = new();
    private static readonly UmAlQuraCalendar LunarHijri = new();

    /// <summary>As yyyyMMdd.</summary>
    public int Digits => (Year * 10_000) + (Month * 100) + Day;

    public static WrittenDay FromDigits(int digits) => new(digits / 10_000, digits / 100 % 100, digits % 100);

    public static WrittenDay FromDate(DateOnly date)
    {
        var (year, month, day) = date;
        return new(year, month, day);
    }

    public static WrittenDay? FromRecord(PersonRecord record) =>
        record.DateOfBirth is { } date ? FromDate(date)
        : record.ImpossibleDateOfBirth is { } digits ? FromDigits(digits)
        : null;

    public DateOnly? ToDate() =>
        Year is >= 1 and <= 9999 && Month is >= 1 and <= 12 && Day >= 1 && Day <= DateTime.DaysInMonth(Year, Month)
            ? new DateOnly(Year, Month, Day)
            : null;

    public WrittenDay? AddDays(int days) => FromDayNumber(ToDate()?.DayNumber + days);

    public WrittenDay? AddYears(int years) => Year + years is >= 1 and <= 9999 ? this with { Year = Year + years } : null;

    public WrittenDay? ExchangeDayAndMonth() => new WrittenDay(Year, Day, Month) is var other && other.ToDate() is not null ? other : null;

    /// <summary>Twelve months of 30 days and a thirteenth of five, or of six in every fourth year.</summary>
    public WrittenDay? ReadAsEthiopian() => Month is >= 1 and <= 13 && Day >= 1 && Day <= (Month == 13 ? 6 : 30)
        ? FromDayNumber(EthiopianEpoch + (365 * (Year - 1)) + (Year / 4) + (30 * (Month - 1)) + Day - 1)
        : null;

    // The years of these three calendars lie so far from Gregorian ones that a list which mixes them can be converted as a whole.
    public WrittenDay? ReadAsBuddhist() => Year is >= 2400 and <= 2700 ? AddYears(-BuddhistEra) : null;

    public WrittenDay? ReadAsSolarHijri() => Year is >= 1270 and <= 1500 ? ReadIn(SolarHijri) : null;

    public WrittenDay? ReadAsLunarHijri() => Year is >= 1318 and <= 1500 ? ReadIn(LunarHijri) : null;

    private static WrittenDay? FromDayNumber(int? number) =>
        number >= 0 && number <= DateOnly.MaxValue.DayNumber ? FromDate(DateOnly.FromDayNumber(number.Value)) : null;

    private WrittenDay? ReadIn(Calendar calendar) => Month is >= 1 and <= 12 && Day >= 1 && Day <= calendar.GetDaysInMonth(Year, Month)
        ? FromDate(new DateOnly(Year, Month, Day, calendar))
        : null;
}
