using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>
/// Blanks the values that the lists show to be placeholders: a number, a birth date or a name that far too many different people have.
/// A client with hundreds of contacts has a common value too, but most of those records agree on the other identifiers.
/// </summary>
/// <param name="cells">The records as rows of numbers, laid out as in <see cref="EncodedRecords"/>.</param>
internal sealed class Placeholders(Identifier[] identifiers, int[] cells, int rows, IReadOnlyList<string> texts)
{
    // A family can share a telephone number, and few have more members than this on the lists.
    private const int MaxHolders = 7;
    private const int TimesUsual = 5;
    private const int MinRun = 6;

    private readonly int width = identifiers.Length + 1;

    public void Blank()
    {
        var birth = ColumnOf(Field.DateOfBirth);
        var surname = ColumnOf(Field.Surname);
        var forename = ColumnOf(Field.Forename);
        if (ColumnOf(Field.SharedNumber) is >= 0 and var number)
        {
            Blank(Fillers(number), number);
        }

        if (birth >= 0)
        {
            Blank(DefaultDates(birth), birth);
        }

        if (birth >= 0 && surname >= 0 && forename >= 0 && identifiers[surname].Kind == IdentifierKind.Name)
        {
            Blank(StockNames(surname, forename, birth), surname, forename);
        }
    }

    private int[] Fillers(int column)
    {
        var counts = Filled(column).CountBy(row => Cell(row, column)).ToDictionary();
        if (counts.Count == 0)
        {
            return [];
        }

        var usual = counts.Values.Order().ElementAt(counts.Count / 2);
        var mostHaveDigits = counts.Keys.Count(value => texts[value].Any(char.IsAsciiDigit)) > 0.9 * counts.Count;
        bool IsPlainFiller(string text) => IsRun(text, text.Length) && text.Length > MinRun;
        bool LooksMadeUp(string text) => IsRun(text, Math.Min(text.Length, MinRun)) || (mostHaveDigits && !text.Any(char.IsAsciiDigit));

        var plain = counts.Keys
            .Where(value => IsPlainFiller(texts[value]) || (counts[value] > 3 * usual && LooksMadeUp(texts[value])))
            .ToHashSet();
        var heaped = Filled(column).Where(row => counts[Cell(row, column)] > Math.Max(MaxHolders, TimesUsual * usual))
            .GroupBy(row => Cell(row, column))
            .Where(holders => AreManyPeople([.. holders], column));
        return [.. Filled(column).Where(row => plain.Contains(Cell(row, column))), .. heaped.SelectMany(holders => holders)];
    }

    /// <summary>Whether the text ends in so many characters that repeat, count up or count down, as 1111111 and 1234567890 do.</summary>
    private static bool IsRun(string text, int length)
    {
        var steps = text[^length..].Zip(text[^length..].Skip(1), (before, after) => (after - before + 10) % 10);
        return length <= 1 || (steps.First() is 0 or 1 or 9 && steps.All(step => step == steps.First()));
    }

    /// <summary>A default such as 1 January 1900 gives not even the year. It stands out from that day in the years around.</summary>
    private int[] DefaultDates(int column)
    {
        const double MinShare = 0.01;
        const int Years = 5;
        const int Year = 10_000;
        var counts = Filled(column).CountBy(row => Cell(row, column)).ToDictionary();
        int MostNearby(int date) => Enumerable.Range(1, Years)
            .Max(years => Math.Max(counts.GetValueOrDefault(date - (years * Year)), counts.GetValueOrDefault(date + (years * Year))));

        // A small heap on some other day is left to its term frequency, which makes it weak evidence.
        var heaps = counts.Where(date => date.Value > MaxHolders && !DateDigits.IsPartial(date.Key))
            .Where(date => DateDigits.MonthAndDay(date.Key) == DateDigits.FirstOfJanuary || date.Value > MinShare * rows)
            .Where(date => date.Value > MaxHolders * (MostNearby(date.Key) + 1))
            .Select(date => date.Key)
            .ToHashSet();
        return
        [
            .. Filled(column).Where(row => heaps.Contains(Cell(row, column)))
                .GroupBy(row => Cell(row, column))
                .Where(holders => AreManyPeople([.. holders], column))
                .SelectMany(holders => holders),
        ];
    }

    /// <summary>
    /// A common name is not a placeholder, however many have it. A placeholder has its surname largely to itself, and stands for people
    /// whose birthdays are not known either.
    /// </summary>
    private int[] StockNames(int surname, int forename, int birth)
    {
        const int MinBirths = 5;
        var defaults = new DefaultBirthdays(Filled(birth).Select(row => (0, Cell(row, birth))), lists: 1);
        bool LacksBirthday(int row) => Cell(row, birth) is var date && (date == 0 || DateDigits.IsPartial(date) || defaults.Contains(date));

        var lacking = new int[texts.Count];
        foreach (var row in Filled(surname).Where(LacksBirthday))
        {
            lacking[Cell(row, surname)]++;
        }

        if (3 * lacking.Sum() > rows)
        {
            return [];
        }

        // A third of a surname's records must have the name, and two thirds of those must lack a birthday.
        var withSurname = new int[texts.Count];
        foreach (var row in Filled(surname))
        {
            withSurname[Cell(row, surname)]++;
        }

        bool IsSuspect(int name) => lacking[name] >= MinBirths && 9 * lacking[name] >= 2 * withSurname[name];
        bool IsStock(int[] holders) =>
            3 * holders.Length >= withSurname[Cell(holders[0], surname)]
            && 3 * holders.Count(LacksBirthday) >= 2 * holders.Length
            && holders.Where(LacksBirthday).DistinctBy(row => DateDigits.Year(Cell(row, birth))).Count() >= MinBirths
            && IsMixed(holders.Where(row => Cell(row, birth) != 0), birth);
        return
        [
            .. Filled(surname).Where(row => IsSuspect(Cell(row, surname)))
                .GroupBy(row => (Cell(row, surname), Cell(row, forename)))
                .Where(holders => IsStock([.. holders]))
                .SelectMany(holders => holders),
        ];
    }

    /// <summary>Whether the records that share a value disagree on most other identifiers that they have, and too much for slips.</summary>
    private bool AreManyPeople(int[] holders, int shared)
    {
        var personal = Enumerable.Range(0, identifiers.Length)
            .Where(column => column != shared && !identifiers[column].IsPlace && identifiers[column].Field != Field.Sex)
            .Select(column => (Column: column, Rows: Array.FindAll(holders, row => Cell(row, column) != 0)))
            .Where(filled => 2 * filled.Rows.Length > holders.Length)
            .ToArray();
        if (personal.Length > 0)
        {
            var varied = personal.Count(filled =>
                IsMixed(filled.Rows, filled.Column) && filled.Rows.DistinctBy(row => Cell(row, filled.Column)).Count() > TimesUsual);
            return 2 * varied > personal.Length;
        }

        var sex = ColumnOf(Field.Sex);
        return sex >= 0 && IsMixed(holders.Where(row => Cell(row, sex) != 0), sex, maxShare: 0.85);
    }

    private bool IsMixed(IEnumerable<int> holders, int column, double maxShare = 0.6) =>
        holders.CountBy(row => Cell(row, column)).Select(value => value.Value).ToArray() is { Length: > 1 } counts
        && counts.Max() <= maxShare * counts.Sum();

    private void Blank(int[] holders, params int[] columns)
    {
        foreach (var row in holders)
        {
            foreach (var column in columns)
            {
                cells[(row * width) + column] = 0;
            }
        }
    }

    private int Cell(int row, int column) => cells[(row * width) + column];

    private IEnumerable<int> Filled(int column) => Enumerable.Range(0, rows).Where(row => Cell(row, column) != 0);

    private int ColumnOf(Field field) => Array.FindIndex(identifiers, identifier => identifier.Field == field);
}
