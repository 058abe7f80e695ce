using System.Buffers;
using System.Text.RegularExpressions;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>Works out which calendars, or which numberings of days, a column of dates leaves open.</summary>
/// <param name="dates">The column, read as Gregorian.</param>
/// <param name="local">The calendar that goes with the list's script, or that its other dates are in.</param>
internal sealed partial class DateSystemEvidence(DateColumn dates, DateSystem? local)
{
    // No study reaches further back for its contacts.
    private const int MaxYearsSinceContact = 35;
    private const int BikramSambatLead = 57;

    private static readonly SearchValues<char> PersianLetters = SearchValues.Create("پچژگکیښږ");
    private static readonly SearchValues<char> TraditionalCharacters = SearchValues.Create("陳張劉黃楊吳鄭許謝國華");

    private Column Column => dates.Column;

    /// <summary>Whether the column looks like Nepal's calendar, whose months follow no rule and cannot be converted.</summary>
    public bool IsBikramSambat =>
        dates.CountDates(date => date.FullYear - dates.Latest.Year is > 1 and <= BikramSambatLead) is >= 3 and var future
        && future * 2 > dates.CountDates(_ => true);

    /// <summary>The calendar that is usual where the text's script is written.</summary>
    public static DateSystem? FindLocalCalendar(string text) =>
        text.AsSpan().ContainsAnyInRange('\u0E01', '\u0EFF') ? DateSystem.Buddhist
        : text.AsSpan().ContainsAnyInRange('\u1200', '\u137F') ? DateSystem.Ethiopian
        : text.AsSpan().ContainsAny(PersianLetters) ? DateSystem.SolarHijri
        : text.AsSpan().ContainsAny(TraditionalCharacters) && !text.AsSpan().ContainsAnyInRange('ぁ', 'ヿ') ? DateSystem.Minguo
        : null;

    /// <param name="isRecent">Whether the dates are of contacts, rather than of births.</param>
    /// <returns>At least one.</returns>
    public IReadOnlyList<DateSystem> FindPossible(bool isRecent) =>
        dates.HoldsDayNumbers ? FindNumberings(isRecent)
        : FindNamed() is { } named ? [named]
        : FindByYears() ?? FindAmongLikeYears();

    /// <summary>The different dates that only the Ethiopian calendar has: in its thirteenth month, or late in its second.</summary>
    public (int InMonth13, int InAll) CountEthiopianDates()
    {
        var order = dates.PossibleOrders[0];
        var parts = dates.Written.Select(date => date.PartsIn(order)).Where(date => date.Day > 28 || date.Month == 13).Distinct().ToList();
        var inMonth13 = parts.Count(date => date is { Month: 13, Day: >= 1 and <= 6 });
        var inAll = inMonth13 + parts.Count(date => date.Month == 2 && (date.Day == 30 || (date.Day == 29 && date.Year % 4 != 0)));
        return parts.Count(date => date.Day == 31) * 5 > inAll ? default : (inMonth13, inAll);
    }

    private DateSystem? FindNamed()
    {
        var inCells = dates.Written.Select(date => date.Calendar).FirstOrDefault(named => named is not (null or DateSystem.Gregorian));
        var inHeading = CalendarName().Match(Column.Heading).Groups.Values.Skip(1).FirstOrDefault(group => group.Success);
        return inHeading is null ? inCells : Enum.Parse<DateSystem>(inHeading.Name);
    }

    private List<DateSystem> FindNumberings(bool isRecent)
    {
        var numbers = Column.Values.Select(WrittenDate.ParseDayNumber).Zip(Column.Counts).Where(cell => cell.First is not null).ToList();
        var earliest = isRecent ? dates.Latest.AddYears(-MaxYearsSinceContact).DayNumber : 0;
        bool Fits(DateSystem system)
        {
            var zero = system.DayZero(dates.SerialsFrom1904).DayNumber;
            var least = system == DateSystem.SpreadsheetDays ? Math.Max(zero, earliest) : earliest;
            var misfits = numbers.Where(cell => zero + cell.First < least || zero + cell.First > dates.Latest.DayNumber);
            return misfits.Sum(cell => cell.Second) * 50L <= numbers.Sum(cell => cell.Second);
        }

        return DateSystems.DayNumberings.Where(Fits).DefaultIfEmpty(DateSystem.SpreadsheetDays).ToList();
    }

    private List<DateSystem>? FindByYears()
    {
        if (IsCommon(DateSystem.Buddhist) || IsCommon(DateSystem.Minguo))
        {
            return [IsCommon(DateSystem.Buddhist) ? DateSystem.Buddhist : DateSystem.Minguo];
        }

        if (!IsCommon(DateSystem.SolarHijri))
        {
            return null;
        }

        var hijri = dates.Written.Where(date => date.FullYear is { } year && DateSystem.SolarHijri.HasYear(year)).ToList();
        var isPastSolarYear = hijri.Count(date => date.FullYear > DateSystem.SolarHijri.YearOf(dates.Latest)) * 10 > hijri.Count;
        var hasDay31 = hijri.Exists(date => date.First == 31 || date.Second == 31 || date.Third == 31);
        return isPastSolarYear ? [DateSystem.LunarHijri]
            : hasDay31 || local == DateSystem.SolarHijri ? [DateSystem.SolarHijri]
            : local == DateSystem.LunarHijri ? [DateSystem.LunarHijri]
            : [DateSystem.SolarHijri, DateSystem.LunarHijri];
    }

    /// <summary>A year or two of another calendar among Gregorian ones are slips, unless the list comes from where it is used.</summary>
    private bool IsCommon(DateSystem calendar)
    {
        var count = dates.CountDates(date => date.FullYear is { } year && calendar.HasYear(year));
        var all = count == 0 ? 0 : dates.CountDates(_ => true);
        return count > 0 && (local == calendar || count * 2 > all || (count >= 3 && count * 50L >= all));
    }

    /// <summary>Ethiopian years, and any of two digits, look like Gregorian ones.</summary>
    private List<DateSystem> FindAmongLikeYears()
    {
        var (inMonth13, inAll) = CountEthiopianDates();
        if (inMonth13 > 0 && inAll >= (local == DateSystem.Ethiopian ? 1 : 3))
        {
            return [DateSystem.Ethiopian];
        }

        if ((inMonth13 > 0 && inAll > 1) || (local == DateSystem.Ethiopian && dates.Written.Any() && dates.Written.All(MayBeEthiopian)))
        {
            return [DateSystem.Gregorian, DateSystem.Ethiopian];
        }

        return local is { } calendar and not DateSystem.Ethiopian && dates.CountDates(date => date.HasShortYear) * 2 > Column.Length
            ? [DateSystem.Gregorian, calendar]
            : [DateSystem.Gregorian];
    }

    private bool MayBeEthiopian(WrittenDate date) =>
        date.Calendar is null
        && date.PartsIn(dates.PossibleOrders[0]).Day != 31
        && !(date.FullYear > DateSystem.Ethiopian.YearOf(dates.Latest));

    [GeneratedRegex(
        @"(?<Ethiopian>(?i:ethiop)|[(_ ]E\.?C\b|_ec$|ዓ[./]ም)|(?<SolarHijri>(?i:shamsi|jalali|solar)|شمس|خورشید)|(?<LunarHijri>قمر)"
            + @"|(?<Buddhist>(?i:buddhist)|\(B\.?E\b|พ\.ศ)|(?<Minguo>民國|\(ROC\))"
            + @"|(?<Gregorian>(?i:gregorian)|[(_ ]G\.?C\b|م[يی]لاد[يی]|ค\.ศ)")]
    private static partial Regex CalendarName();
}
