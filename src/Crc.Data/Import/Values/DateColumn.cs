using System.Text.RegularExpressions;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>A day of the calendar, or else the digits (yyyyMMdd) of one that cannot be right.</summary>
internal readonly record struct DateValue(DateOnly? Date, int? ImpossibleDigits);

/// <summary>A column of dates. Whether the day or the month comes first is decided once, from all of its cells.</summary>
internal sealed partial class DateColumn
{
    private const int MinYear = 1890;
    private const int ValuesSearched = 1_000;

    // An order is settled when this many rows speak for it for each row that speaks against: the few are then slips.
    private const int Majority = 10;

    // What databases and spreadsheets store when no date was given.
    private static readonly HashSet<int> Placeholders =
        [0, 0001_01_01, 1753_01_01, 1800_01_01, 1899_12_30, 1899_12_31, 1900_01_00, 1900_01_01, 1904_01_01, 9999_12_31, 9999_99_99];

    private readonly Column column;
    private readonly DateOnly latest;
    private readonly DateSystem system;
    private readonly WrittenDate?[] written;

    /// <param name="latest">Any later date is a mistake.</param>
    public DateColumn(Column column, bool serialsFrom1904, DateOnly latest, DateSystem system = DateSystem.Gregorian)
    {
        this.column = column;
        this.latest = latest;
        this.system = system;
        SerialsFrom1904 = serialsFrom1904;
        var hasSixDigits = column.CountCells(cell => IsDigits(cell, 6)) > column.CountCells(cell => IsDigits(cell, 5));
        HoldsDayNumbers = !hasSixDigits && column.CountCells(IsPlainlyDayNumber) is > 0 and var numbers
            && numbers * 2 > column.CountCells(cell => cell.Any(char.IsAsciiDigit) && !Filler().IsMatch(cell));
        var bare = new BareDigits(
            YearLast: column.CountCells(YearLastDigits().IsMatch) > column.CountCells(WrittenDate.YearFirstDigits().IsMatch),
            hasSixDigits,
            system.DayZero(serialsFrom1904),
            AreDayNumbers: system is DateSystem.DaysFrom1960 or DateSystem.DaysFrom1970 && HoldsDayNumbers);
        written = [.. column.Values.Select(cell => WrittenDate.Parse(cell, bare))];
        PossibleOrders = FindPossibleOrders();
    }

    public Column Column => column;

    public DateOnly Latest => latest;

    public bool SerialsFrom1904 { get; }

    /// <summary>Whether most of the dates are numbers of days since some start.</summary>
    public bool HoldsDayNumbers { get; }

    /// <summary>Those of the column's different values that look like dates.</summary>
    public IEnumerable<WrittenDate> Written => written.Where(date => date is not null).Select(date => date!.Value);

    /// <summary>The orders that the cells leave open; one when they settle it, or when it makes no difference.</summary>
    public IReadOnlyList<DateOrder> PossibleOrders { get; }

    /// <summary>Whether most of the dates stop at the year or the month, which is then the list's custom and no slip.</summary>
    public bool IsMostlyPartial => CountDates(date => date is { Order: DateOrder.Ymd, Third: 0 }) * 2 > CountDates(_ => true);

    /// <summary>Whether any cell depends on the column's order.</summary>
    public bool NeedsOrder => Open().Any();

    /// <summary>The order that a heading such as "Born (dd/mm/yyyy)" announces.</summary>
    public DateOrder? OrderInHeading => HeadingFormat().Match(column.Heading) switch
    {
        { Success: false } => null,
        var format => format.Groups["dmy"].Success ? DateOrder.Dmy : format.Groups["mdy"].Success ? DateOrder.Mdy : DateOrder.Ymd,
    };

    /// <summary>A cell that the possible orders read differently, by preference one that each of them can read.</summary>
    public (string Cell, Dictionary<DateOrder, DateOnly?> Readings) Example()
    {
        var position = Open().MaxBy(open => PossibleOrders.Select(order => DateAt(open, order)).OfType<DateOnly>().Distinct().Count());
        return (column.Values[position], PossibleOrders.ToDictionary(order => order, order => DateAt(position, order)));
    }

    /// <summary>The same cells in another calendar or numbering.</summary>
    public DateColumn In(DateSystem other) => other == system ? this : new(column, SerialsFrom1904, latest, other);

    /// <summary>A cell that the systems read differently, by preference one that each of them can read.</summary>
    public (string Cell, Dictionary<DateSystem, DateOnly?> Readings) Example(IEnumerable<DateSystem> systems, DateOrder? order)
    {
        var readings = systems.Select(In).ToList();
        DateOnly? DateIn(DateColumn dates, int position) => dates.DateAt(position, order ?? dates.PossibleOrders[0]);

        var position = Enumerable.Range(0, Math.Min(written.Length, ValuesSearched))
            .MaxBy(at => readings.Select(dates => DateIn(dates, at)).OfType<DateOnly>().Distinct().Count());
        return (column.Values[position], readings.ToDictionary(dates => dates.system, dates => DateIn(dates, position)));
    }

    public int CountDates(Func<WrittenDate, bool> matches) =>
        written.Select((date, position) => date is { } found && matches(found) ? column.Counts[position] : 0).Sum();

    /// <param name="meansNextDay">From <see cref="UtcMidnight"/>.</param>
    /// <returns>The meaning of each of the column's values.</returns>
    public Parsed<DateValue>[] Read(DateOrder order, bool[]? meansNextDay) =>
        [.. column.Values.Select((cell, position) => Read(cell, written[position], order, meansNextDay?[position] ?? false))];

    public IEnumerable<ReadingNote> Notes(DateOrder order)
    {
        if (NeedsOrder && !PossibleOrders.Contains(order))
        {
            yield return new ReadingNote.DatesFitAnotherOrder(column.Heading);
        }

        if (system is DateSystem.DaysFrom1960 or DateSystem.DaysFrom1970 ? HoldsDayNumbers : Written.Any(IsConverted))
        {
            yield return new ReadingNote.DatesConverted(column.Heading, system);
        }

        if (system != DateSystem.Minguo && written.Any(date => date is { HasShortYear: true }))
        {
            yield return new ReadingNote.TwoDigitYears(column.Heading, system.YearOf(latest) - 99, system.YearOf(latest));
        }

        if (LooksHalfConverted())
        {
            yield return new ReadingNote.DatesHalfConverted(column.Heading);
        }
    }

    private static bool IsDigits(string cell, int length) => cell.Length == length && cell.All(char.IsAsciiDigit);

    private static bool IsPlainlyDayNumber(string cell) =>
        WrittenDate.ParseDayNumber(cell) is { } number and (<= -100 or >= 1000) && !WrittenDate.IsYear(number) && !Filler().IsMatch(cell);

    private static int ToDigits(DateOnly date) => (date.Year * 10_000) + (date.Month * 100) + date.Day;

    private static DateOnly? OnCalendar(int digits)
    {
        var year = digits / 10_000;
        var month = digits / 100 % 100;
        var day = digits % 100;
        return year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;
    }

    private bool IsConverted(WrittenDate date) => system.HasYear(date.FullYear ?? system.YearOf(latest));

    private IEnumerable<int> Open() => Enumerable.Range(0, written.Length).Where(position => written[position] is { Order: null });

    private DateOnly? DateAt(int position, DateOrder order) =>
        written[position]?.DigitsIn(order, system, latest) is { } digits ? OnCalendar(digits) : null;

    private List<DateOrder> FindPossibleOrders()
    {
        var orders = Enum.GetValues<DateOrder>();
        var best =
            orders.MaxBy(order => Open().Where(position => DateAt(position, order) is not null).Sum(position => column.Counts[position]));
        return [.. orders.Where(order => order == best || Rivals(order, best))];
    }

    private bool Rivals(DateOrder order, DateOrder best)
    {
        var onlyBest = 0L;
        var onlyRival = 0L;
        var differs = false;
        foreach (var position in Open())
        {
            var asBest = DateAt(position, best);
            var asRival = DateAt(position, order);
            onlyBest += asBest is not null && asRival is null ? column.Counts[position] : 0;
            onlyRival += asBest is null && asRival is not null ? column.Counts[position] : 0;
            differs |= asBest != asRival;
        }

        return differs && (onlyBest == 0 || onlyBest < onlyRival * Majority);
    }

    /// <summary>Opened under other regional settings, 05/02/1980 becomes a date (the wrong one) while 25/02/1980 stays text.</summary>
    private bool LooksHalfConverted()
    {
        var days = written.Where(date => date is { Order: DateOrder.Ymd, Third: > 0 }).Select(date => date!.Value.Third).ToList();
        return days.Count >= 4 && days.Max() <= 12 && NeedsOrder && Open().All(at => written[at] is { First: > 12 } or { Second: > 12 });
    }

    private Parsed<DateValue> Read(string cell, WrittenDate? date, DateOrder order, bool meansNextDay)
    {
        if (Filler().IsMatch(cell))
        {
            return default;
        }

        if (date?.DigitsIn(order, system, latest) is not { } digits)
        {
            // A spreadsheet writes ##### for a date that it cannot show.
            var isMissing = cell is not ['#', '#', ..] && MissingValue.Is(cell);
            return isMissing ? default : new(default, new CellProblem.NotADate());
        }

        var day = OnCalendar(digits);
        if (meansNextDay && day < DateOnly.MaxValue)
        {
            day = day.Value.AddDays(1);
            digits = ToDigits(day.Value);
        }

        CellProblem? problem = day switch
        {
            null when digits % 100 == 0 && digits / 10_000 < MinYear => new CellProblem.DateTooEarly(),
            null when digits % 100 == 0 && digits / 10_000 > latest.Year => new CellProblem.DateInFuture(),
            null when digits % 100 == 0 => new CellProblem.IncompleteDate(),
            null => new CellProblem.NoSuchDate(),
            { Year: < MinYear } => new CellProblem.DateTooEarly(),
            _ => day > latest ? new CellProblem.DateInFuture() : null,
        };
        return Placeholders.Contains(digits) ? default : new(problem is null ? new(day, null) : new(null, digits), problem);
    }

    [GeneratedRegex(@"^([-0/. :]+|[-9/. ]{4,})$")]
    private static partial Regex Filler();

    [GeneratedRegex("^[0-3]?[0-9][0-3][0-9](19|20|25|13|14)[0-9]{2}$")]
    private static partial Regex YearLastDigits();

    [GeneratedRegex(
        @"(?<dmy>(dd|gg|jj|tt)\W?mm\W?(yy|aa|jj))|(?<mdy>mm\W?dd\W?yy)|(yy|aa|jj)\W?mm\W?(dd|gg|jj|tt)", RegexOptions.IgnoreCase)]
    private static partial Regex HeadingFormat();
}
