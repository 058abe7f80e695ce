using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>Reads a list's dates of birth and of contact together, since each column can settle what the other leaves open.</summary>
internal sealed class DateFields
{
    private readonly ListLayout layout;
    private readonly ListCells cells;
    private readonly Dictionary<Field, DateColumn> columns = [];
    private DateSystem? localCalendar;
    private DateOrder? settledOrder;

    public DateFields(ListLayout layout, ListCells cells)
    {
        this.layout = layout;
        this.cells = cells;
        var firstRows = layout.Table.Preview.Prepend(layout.Table.HeadingRow);
        localCalendar = DateSystemEvidence.FindLocalCalendar(string.Concat(firstRows.SelectMany(row => row.Cells)));
        Add(Field.DateOfBirth, cells.Find(ColumnRole.DateOfBirth) ?? BirthDateFromParts());
        Add(Field.EventDate, cells.Find(ColumnRole.EventDate));
    }

    /// <summary>The first thing that reading has found it must ask.</summary>
    public ListReading? Question { get; private set; }

    public Refusal? FindUnreadableCalendar() => columns
        .Where(dates => !layout.Choices.DateSystems.ContainsKey(dates.Key) && new DateSystemEvidence(dates.Value, null).IsBikramSambat)
        .Select(dates => new ListLayoutRefusal.DatesInTheFuture(dates.Value.Column.Heading))
        .FirstOrDefault();

    public FieldValues<DateValue> Read(Field field)
    {
        if (!columns.TryGetValue(field, out var asWritten) || FindSystem(field, asWritten) is not { } system)
        {
            return _ => default;
        }

        var dates = asWritten.In(system);
        var column = dates.Column;
        if (FindOrder(field, dates) is not { } order)
        {
            var (example, readings) = dates.Example();
            Question ??= new DateOrderQuestion(field, column.Heading, example, readings);
            return _ => default;
        }

        settledOrder = dates.NeedsOrder ? order : null;
        localCalendar = system is DateSystem.Ethiopian or DateSystem.SolarHijri or DateSystem.LunarHijri ? system : localCalendar;
        cells.Notes.AddRange(dates.Notes(order));
        var meansNextDay = UtcMidnight.Find(column, isBirth: field == Field.DateOfBirth);
        if (meansNextDay is not null)
        {
            cells.Notes.Add(new ReadingNote.MidnightInUtc(column.Heading));
        }

        var meanings = dates.Read(order, meansNextDay);
        if (field == Field.DateOfBirth && dates.IsMostlyPartial)
        {
            cells.Notes.Add(new ReadingNote.PartialBirthDates(column.Heading));
            meanings = Array.ConvertAll(meanings, date => date.Problem is CellProblem.IncompleteDate ? new(date.Value) : date);
        }

        return cells.Read(field, column, meanings);
    }

    private void Add(Field field, Column? column)
    {
        if (column is not null)
        {
            // A day's grace, for an agency in a time zone where it is already tomorrow.
            columns[field] = new DateColumn(column, layout.Table.Sheet.CountsDaysFrom1904, layout.Request.Today.AddDays(1));
        }
    }

    private DateSystem? FindSystem(Field field, DateColumn dates)
    {
        if (layout.Choices.DateSystems.TryGetValue(field, out var chosen))
        {
            return dates.HoldsDayNumbers || !DateSystems.DayNumberings.Contains(chosen) ? chosen : DateSystem.Gregorian;
        }

        var possible = FindPossibleSystems(field);
        var other = field == Field.DateOfBirth ? Field.EventDate : Field.DateOfBirth;
        if (dates.HoldsDayNumbers && columns.GetValueOrDefault(other) is { HoldsDayNumbers: true })
        {
            // One program wrote both columns.
            possible = possible.Intersect(FindPossibleSystems(other)).ToList() is [_, ..] shared ? shared : possible;
        }

        if (possible is [var only])
        {
            if (only == DateSystem.Gregorian && new DateSystemEvidence(dates, null).CountEthiopianDates().InMonth13 > 0)
            {
                cells.Notes.Add(new ReadingNote.ThirteenthMonth(dates.Column.Heading));
            }

            return only;
        }

        var (example, readings) = dates.Example(possible, layout.Choices.DateOrders.TryGetValue(field, out var order) ? order : null);
        Question ??= new DateSystemQuestion(field, dates.Column.Heading, example, readings);
        return null;
    }

    private IReadOnlyList<DateSystem> FindPossibleSystems(Field field) => layout.Choices.DateSystems.TryGetValue(field, out var chosen)
        ? [chosen]
        : new DateSystemEvidence(columns[field], localCalendar).FindPossible(isRecent: field == Field.EventDate);

    /// <summary>The user's answer comes first. Failing that the cells decide, then the heading, then the other column of dates.</summary>
    private DateOrder? FindOrder(Field field, DateColumn dates) =>
        layout.Choices.DateOrders.TryGetValue(field, out var chosen) ? chosen
        : dates.PossibleOrders is [var only] ? only
        : new[] { dates.OrderInHeading, settledOrder }.FirstOrDefault(hint => hint is { } order && dates.PossibleOrders.Contains(order));

    private Column? BirthDateFromParts()
    {
        if (cells.Find(ColumnRole.BirthYear) is not { } years)
        {
            return null;
        }

        var months = cells.Find(ColumnRole.BirthMonth);
        var days = cells.Find(ColumnRole.BirthDay);
        return cells.Combine(years.Heading, index => CellText.IsError(years[index])
            ? years[index]
            : WrittenDate.Join(years[index], months?[index] ?? "", days?[index] ?? "", layout.Request.Today));
    }
}
