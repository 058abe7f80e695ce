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
internal readonly record struct BareDigits(bool YearLast, bool SixDigits, bool SerialsFrom1904);

/// <summary>The three numbers of a date as they were written, which need not be a day of the calendar.</summary>
/// <param name="Order">Null when the cell alone does not show which number is which.</param>
internal readonly partial record struct WrittenDate(int First, int Second, int Third, bool HasShortYear, DateOrder? Order)
{
    public static WrittenDate? Parse(string cell, BareDigits bare)
    {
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
                (4, <= 2) => FromParts(first, second, third, DateOrder.Ymd),
                ( <= 2, 2 or 4) => FromParts(first, second, third, null),
                _ => null,
            };
        }

        return YearAndMonth().Match(text) is { Success: true } part
            ? FromParts(part.Groups["year"].Value, part.Groups["month"].Value, "0", DateOrder.Ymd)
            : FromWords(text);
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

    /// <param name="latest">A two-digit year is taken as the last such year that does not put the date after this day.</param>
    /// <returns>The digits yyyyMMdd, or null if the numbers cannot stand in that order.</returns>
    public int? DigitsIn(DateOrder columnOrder, DateOnly latest)
    {
        var (year, month, day) = (Order ?? columnOrder) switch
        {
            DateOrder.Dmy => (Third, Second, First),
            DateOrder.Mdy => (Third, First, Second),
            _ => (First, Second, Third),
        };
        if (day > 99)
        {
            return null;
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
        4 when digits is ['1', '9', ..] or ['2', '0', ..] => FromParts(digits, "0", "0", DateOrder.Ymd),
        4 or 5 => FromSerial(Number(digits), bare.SerialsFrom1904),
        _ => null,
    };

    private static WrittenDate FromSerial(int days, bool from1904)
    {
        var date = (from1904 ? new DateOnly(1904, 1, 1) : new DateOnly(1899, 12, 30)).AddDays(days);
        return new WrittenDate(date.Year, date.Month, date.Day, HasShortYear: false, DateOrder.Ymd);
    }

    /// <summary>Passes over every word but the month, so that weekdays, "th" and "de" do no harm.</summary>
    private static WrittenDate? FromWords(string text)
    {
        var month = Word().Matches(text).Select(word => MonthNames.Find(word.Value)).LastOrDefault(found => found is not null);
        var numbers = Numeral().Matches(text).Select(numeral => numeral.Value).ToList();
        return (month?.ToString(CultureInfo.InvariantCulture), numbers) switch
        {
            ({ } number, [{ Length: 4 } year, { Length: <= 2 } day]) => FromParts(year, number, day, DateOrder.Ymd),
            ({ } number, [{ Length: <= 2 } day, { Length: 2 or 4 } year]) => FromParts(day, number, year, DateOrder.Dmy),
            ({ } number, [{ Length: 4 } year]) => FromParts(year, number, "0", DateOrder.Ymd),
            _ => null,
        };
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

    [GeneratedRegex(@"^([0-9]{1,4})(?: ?[-/.\\–] ?| )([0-9]{1,2})(?: ?[-/.\\–] ?| )([0-9]{1,4})\.?$")]
    private static partial Regex Numeric();

    [GeneratedRegex("^(?:(?<year>[12][0-9]{3})[-/.](?<month>0?[1-9]|1[0-2])|(?<month>0?[1-9]|1[0-2])[-/.](?<year>[12][0-9]{3}))$")]
    private static partial Regex YearAndMonth();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Numeral();
}
