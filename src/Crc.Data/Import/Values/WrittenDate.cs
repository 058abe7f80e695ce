using System.Globalization;
using System.Text.RegularExpressions;

namespace Crc.Data.Import.Values;

/// <summary>Stored by name.</summary>
internal enum DateOrder
{
    Dmy,
    Mdy,
    Ymd,
}

/// <summary>How a column writes dates that have no separators. One cell cannot tell.</summary>
/// <param name="YearLast">Eight digits end with the year, rather than begin with it.</param>
/// <param name="SixDigits">Five digits are six that lost a zero, rather than a spreadsheet's serial number.</param>
/// <param name="DayZero">The day from which numbers of days count.</param>
/// <param name="AreDayNumbers">Every short number counts days, even one that looks like a year or an age.</param>
internal readonly record struct BareDigits(bool YearLast, bool SixDigits, DateOnly DayZero, bool AreDayNumbers);

/// <summary>The three numbers of a date as they were written, which need not be a day of the calendar.</summary>
/// <param name="Order">Null when the cell alone does not show which number is which.</param>
internal readonly partial record struct WrittenDate(int First, int Second, int Third, bool HasShortYear, DateOrder? Order)
{
    /// <summary>The calendar that the cell itself shows, as by the name of its month.</summary>
    public DateSystem? Calendar { get; init; }

    /// <summary>Null when it has only two digits.</summary>
    public int? FullYear => HasShortYear ? null : Order == DateOrder.Ymd ? First : Third;

    /// <returns>Null unless the cell is a number of at most five digits, perhaps with a sign or a fraction.</returns>
    public static int? ParseDayNumber(string cell) => DayNumber().IsMatch(cell)
        ? (int)Math.Floor(double.Parse(cell.Replace(',', '.'), CultureInfo.InvariantCulture))
        : null;

    public static bool IsYear(int number) =>
        number is >= 1900 and < 2100 || DateSystem.Buddhist.HasYear(number) || DateSystem.SolarHijri.HasYear(number);

    public static WrittenDate? Parse(string cell, BareDigits bare)
    {
        if (bare.AreDayNumbers && ParseDayNumber(cell) is { } days)
        {
            return FromSerial(days, bare.DayZero);
        }

        var text = cell.Length > 10 ? TimeOfDay().Replace(cell, "") : cell;
        if (Digits().Match(text) is { Success: true } digits)
        {
            return FromDigits(digits.Groups[1].Value, bare);
        }

        if (Numeric().Match(text) is { Success: true } numeric)
        {
            var first = numeric.Groups[1].Value;
            var second = numeric.Groups[2].Value;
            var third = numeric.Groups[3].Value;
            return (first.Length, third.Length) switch
            {
                (4, <= 2) or (3, <= 2) => FromParts(first, second, third, DateOrder.Ymd),
                ( <= 2, 2 or 4) => FromParts(first, second, third, null),
                _ => null,
            };
        }

        if (EastAsian().Match(text) is { Success: true } marked)
        {
            return FromEastAsian(marked);
        }

        return YearAndMonth().Match(text) is { Success: true } part
            ? FromParts(part.Groups["year"].Value, part.Groups["month"].Value, "0", DateOrder.Ymd)
            : FromWords(ClockAndZone().Replace(text, " "));
    }

    /// <summary>Writes a date that came in three cells as one, year first. A missing day or month becomes 0.</summary>
    public static string Join(string year, string month, string day, DateOnly today)
    {
        static string Part(string cell) => MissingValue.Is(cell) ? "0" : WholeNumbers.WithoutZeroFraction(cell);

        if (MissingValue.Is(year))
        {
            return "";
        }

        var fullYear = Part(year) is { Length: <= 2 } digits && digits.All(char.IsAsciiDigit)
            ? $"{today.Year - ((today.Year - Number(digits)) % 100)}"
            : Part(year);
        return $"{fullYear}-{MonthNames.Find(month)?.ToString(CultureInfo.InvariantCulture) ?? Part(month)}-{Part(day)}";
    }

    public (int Year, int Month, int Day) PartsIn(DateOrder columnOrder) => (Order ?? columnOrder) switch
    {
        DateOrder.Dmy => (Third, Second, First),
        DateOrder.Mdy => (Third, First, Second),
        _ => (First, Second, Third),
    };

    /// <param name="latest">A two-digit year is taken as the last such year that does not put the date after this day.</param>
    /// <returns>The Gregorian digits yyyyMMdd, or null if the numbers cannot stand in that order.</returns>
    public int? DigitsIn(DateOrder columnOrder, DateSystem system, DateOnly latest)
    {
        var (year, month, day) = PartsIn(columnOrder);
        if (day > 99)
        {
            return null;
        }

        if (system != DateSystem.Gregorian && Calendar != DateSystem.Gregorian)
        {
            var thisYear = HasShortYear && system != DateSystem.Minguo ? system.YearOf(latest) : 0;
            var fullYear = thisYear > 0 ? thisYear - ((thisYear - year) % 100) : year;
            if (system.HasYear(fullYear))
            {
                return system.ToGregorianDigits(fullYear, month, day);
            }
        }

        var digits = ((HasShortYear ? year + (latest.Year / 100 * 100) : year) * 10_000) + (month * 100) + day;
        return HasShortYear && digits > (latest.Year * 10_000) + (latest.Month * 100) + latest.Day ? digits - 1_000_000 : digits;
    }

    private static WrittenDate FromParts(string first, string second, string third, DateOrder? order) =>
        new(Number(first), Number(second), Number(third), first.Length <= 2 && third.Length <= 2, order);

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static WrittenDate? FromDigits(string digits, BareDigits bare) => digits.Length switch
    {
        8 when !bare.YearLast || YearFirstDigits().IsMatch(digits) => FromParts(digits[..4], digits[4..6], digits[6..], DateOrder.Ymd),
        8 => FromParts(digits[..2], digits[2..4], digits[4..], null),
        7 when bare.YearLast => FromDigits("0" + digits, bare),
        6 => FromParts(digits[..2], digits[2..4], digits[4..], null),
        5 when bare.SixDigits => FromDigits("0" + digits, bare),
        4 when IsYear(Number(digits)) => FromParts(digits, "0", "0", DateOrder.Ymd),
        4 or 5 => FromSerial(Number(digits), bare.DayZero),
        _ => null,
    };

    private static WrittenDate FromSerial(int days, DateOnly dayZero)
    {
        var date = dayZero.AddDays(days);
        return new WrittenDate(date.Year, date.Month, date.Day, HasShortYear: false, DateOrder.Ymd) { Calendar = DateSystem.Gregorian };
    }

    private static WrittenDate FromEastAsian(Match date)
    {
        var era = date.Groups["era"].Value;
        var year = date.Groups["year"].Value.Replace('元', '1');
        var written = FromParts(year, date.Groups["month"].Value, "0" + date.Groups["day"].Value, DateOrder.Ymd);
        return era is "" ? written with { HasShortYear = year.Length <= 2 }
            : YearBeforeEra(era) is { } before ? written with { First = before + written.First, HasShortYear = false }
            : written with { HasShortYear = false, Calendar = DateSystem.Minguo };
    }

    /// <summary>Japan counts years from the start of each reign.</summary>
    private static int? YearBeforeEra(string era) => era switch
    {
        "大正" or "T" => 1911,
        "昭和" or "S" => 1925,
        "平成" or "H" => 1988,
        "令和" or "R" => 2018,
        _ => null,
    };

    /// <summary>Passes over every word but the month, so that weekdays, "th" and "de" do no harm.</summary>
    private static WrittenDate? FromWords(string text)
    {
        var name = Word().Matches(text).Select(word => word.Value).LastOrDefault(word => MonthNames.Find(word) is not null);
        if (name is null)
        {
            return null;
        }

        var month = $"{MonthNames.Find(name)}";
        var numbers = Numeral().Matches(text).Select(numeral => numeral.Value).ToList();
        WrittenDate? written = numbers switch
        {
            [{ Length: 4 } year, { Length: <= 2 } day] => FromParts(year, month, day, DateOrder.Ymd),
            [{ Length: <= 2 } day, { Length: 2 or 4 } year] => FromParts(day, month, year, DateOrder.Dmy),
            [{ Length: 4 } year] => FromParts(year, month, "0", DateOrder.Ymd),
            _ => null,
        };
        return written is { } date ? date with { Calendar = MonthNames.FindCalendar(name) } : null;
    }

    [GeneratedRegex("^(19|20)[0-9]{2}(0[1-9]|1[0-2])[0-3][0-9]$")]
    public static partial Regex YearFirstDigits();

    [GeneratedRegex("""
        (T | ,?\s | (?<=[0-9]{4}):)
        [0-9]{1,2} (: | (?<=[0-9]{4}\s[0-9]+)\.) [0-9]{2} ([:.][0-9]{2} ([.,][0-9]+)?)?  # Italian exports write 10.15.00
        \s?([AP]\.?M\.?)? \s?(Z|UTC|GMT)? ([-+][0-9:]{2,5})? $
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TimeOfDay();

    /// <summary>A serial number may have the time as its fraction, and eight digits may have it as six more.</summary>
    [GeneratedRegex("^(?:(?<1>[0-9]{5})[.,][0-9]+|(?<1>[0-9]{8})T?[0-9]{6}Z?|(?<1>[0-9]{1,8})(?:[.,]00?)?)$")]
    private static partial Regex Digits();

    [GeneratedRegex(
        @"^([0-9]{1,4})(?: ?[-/.\\–] ?| )([0-9]{1,2})(?: ?[-/.\\–] ?| )([0-9]{1,4})(?: ?(?:г\.? ?р|г|р|r|هـ?|م|[EG]\.?C))?\.?$")]
    private static partial Regex Numeric();

    [GeneratedRegex("^(?:(?<year>[12][0-9]{3})[-/.](?<month>0?[1-9]|1[0-2])|(?<month>0?[1-9]|1[0-2])[-/.](?<year>[12][0-9]{3}))$")]
    private static partial Regex YearAndMonth();

    [GeneratedRegex(
        "^(?:(?<era>大正|昭和|平成|令和|民國|[TSHR]) ?(?<year>[0-9]{1,3}|元)[年./-]|(?<year>[0-9]{2,4}) ?[年년]) ?"
            + "(?<month>[0-9]{1,2}) ?[月월./-] ?(?:(?<day>[0-9]{1,2}) ?[日일号]?)?$")]
    private static partial Regex EastAsian();

    /// <summary>The time as JavaScript and Java print it, among the other parts of the date.</summary>
    [GeneratedRegex(@" [0-9]{2}:[0-9]{2}:[0-9]{2} (GMT[-+][0-9:]+|[A-Z]{3,4})( \(.*\))?")]
    private static partial Regex ClockAndZone();

    [GeneratedRegex("^-?[0-9]{1,5}([.,][0-9]+)?$")]
    private static partial Regex DayNumber();

    /// <summary>Thai shortens its months with points inside them.</summary>
    [GeneratedRegex(@"[\p{L}\p{M}]+(\.[ก-ฮ]\b)?")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Numeral();
}
