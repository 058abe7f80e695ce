using System.CommandLine;
using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;
using static Crc.Portal.Wording.Import.Quotation;

namespace Crc.Portal.Commands;

/// <summary>Reads the lists named on a command line. Where the portal would ask a question, it names the option that answers it.</summary>
internal sealed class ListInput
{
    private static readonly Dictionary<string, DateSystem> Calendars = new(StringComparer.OrdinalIgnoreCase)
    {
        ["gregorian"] = DateSystem.Gregorian,
        ["buddhist"] = DateSystem.Buddhist,
        ["solar-hijri"] = DateSystem.SolarHijri,
        ["lunar-hijri"] = DateSystem.LunarHijri,
        ["ethiopian"] = DateSystem.Ethiopian,
        ["minguo"] = DateSystem.Minguo,
        ["spreadsheet"] = DateSystem.SpreadsheetDays,
        ["sas"] = DateSystem.DaysFrom1960,
        ["stata"] = DateSystem.DaysFrom1960,
        ["r"] = DateSystem.DaysFrom1970,
    };

    private readonly Option<string[]> calendar = new("--calendar")
    {
        Description = T($"""
            The calendar of the dates, or the program that numbered their days: {string.Join(", ", Calendars.Keys)}. Among several
            lists it answers only those that leave it open, unless one is named, as in clinic=ethiopian.
            """),
        HelpName = T("[list=]calendar"),
    };

    private readonly Option<string> hiddenRows = new("--hidden-rows")
    {
        Description = T("Whether the rows that a workbook hides, as a filter does, belong on the list."),
    };

    private readonly Option<string[]> map = new("--map")
    {
        Description =
            T("Say which column holds a field, as in dateOfBirth=Born. Repeat it for each field; ignored=COLUMN leaves one out."),
        HelpName = T("field=column"),
    };

    private readonly Option<string> dateOrder = new("--date-order")
    {
        Description = T("Whether dates such as 05/02/1980 give the day, the month or the year first."),
    };

    private readonly Option<string> sexCodes = new("--sex-codes")
    {
        Description = T("What the codes for sex mean. U is neither, or not known."),
        HelpName = "0=F,1=M",
    };

    public ListInput(Command command)
    {
        command.Add(map);
        command.Add(dateOrder.AcceptOnlyFromAmong("dmy", "mdy", "ymd"));
        command.Add(calendar);
        command.Add(sexCodes);
        command.Add(hiddenRows.AcceptOnlyFromAmong("include", "skip"));
        Files = new InputFiles(command);
    }

    /// <summary>For a command that reads other files too, with the same sheet and encoding.</summary>
    public InputFiles Files { get; }

    /// <summary>Reads the lists side by side, and writes their notes (but not their row problems) to standard error.</summary>
    /// <param name="categories">Further columns to keep.</param>
    /// <returns>The lists in the order of the paths, or the refusal of the first that has one.</returns>
    public Outcome<PersonList[]> Read(
        ParseResult parsed, string[] paths, NameForm names = NameForm.Full, IReadOnlyList<Category>? categories = null)
    {
        var choices = ParseChoices(parsed);
        if (choices.IsRefused)
        {
            return choices.Refusal;
        }

        var calendars = ParseCalendars(parsed, paths);
        if (calendars.IsRefused)
        {
            return calendars.Refusal;
        }

        var request = ListRequest.Everything(DateOnly.FromDateTime(DateTime.Now)) with { Names = names, Categories = categories ?? [] };

        // There are more threads than cores, so that a core is not left idle while the last file is read.
        var lists = paths.AsParallel().AsOrdered().WithDegreeOfParallelism(Math.Min(paths.Length, 2 * Environment.ProcessorCount))
            .Select(path => Files.Read(parsed, path, (content, file) =>
            {
                var own = choices.Value with { File = file };
                return calendars.Value.TryGetValue(path, out var system)
                    ? Read(content, request, own.WithDatesIn(system), null)
                    : Read(content, request, own, calendars.Value.TryGetValue("", out var ifAsked) ? ifAsked : null);
            }))
            .ToArray();
        if (Array.Find(lists, list => list.IsRefused)?.Refusal is { } refusal)
        {
            return refusal;
        }

        foreach (var (path, list) in paths.Zip(lists))
        {
            InputFiles.Note(parsed, path, list.Value.Notes.Select(note => note.InWords()));
        }

        return Array.ConvertAll(lists, list => list.Value);
    }

    /// <param name="ifAsked">The calendar for a column that leaves it open.</param>
    private static Outcome<PersonList> Read(byte[] content, ListRequest request, ListChoices choices, DateSystem? ifAsked)
    {
        var found = ListLayout.Find(content, request, choices);
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        var layout = found.Value;
        if (layout.FileQuestion is null && (FindAbsentColumn(layout) ?? layout.FindFault()) is { } fault)
        {
            return new WordedRefusal(Sentences(fault.InWords(), T("Use --map field=column, as in --map surname=Family.")));
        }

        var reading = ListReader.Read(layout);
        if (!reading.IsRefused && reading.Value is DateSystemQuestion open && ifAsked is { } answer && open.Readings.ContainsKey(answer))
        {
            return Read(content, request, choices with { DateSystems = new(choices.DateSystems) { [open.Field] = answer } }, ifAsked);
        }

        return reading.IsRefused ? reading.Refusal
            : reading.Value is PersonList list ? list with { Notes = [.. list.Notes, .. NotesOnColumns(layout)] }
            : new WordedRefusal(Ask(reading.Value));
    }

    /// <summary>One --map may name a column that only some of the files have, so long as the others give that field anyway.</summary>
    private static WordedRefusal? FindAbsentColumn(ListLayout layout) =>
        layout.Choices.Columns.FirstOrDefault(given => given.Value.Fields().Except(layout.Fields).Any()).Key is { } absent
            ? new WordedRefusal(T($"There is no column {Quote(absent)} among {QuoteAll(layout.Table.Headings)}."))
            : null;

    private static IEnumerable<ReadingNote> NotesOnColumns(ListLayout layout)
    {
        var unused = layout.Columns.Except(layout.Used).Select(column => column.Heading).ToList();
        if (unused.Count > 0)
        {
            yield return new ReadingNote.ColumnsUnused(unused);
        }
    }

    private static string Ask(ListReading question) => question switch
    {
        SheetQuestion(var sheets) => T($"The sheets {QuoteAll(sheets)} each hold a list. Choose one with --sheet."),
        SexCodesQuestion(var heading, var codes) => T($"""
            Column {Quote(heading)} gives sex as {QuoteAll(codes)}, which could be read either way. Say what each means, as in
            --sex-codes {SuggestSexCodes(codes)}.
            """),
        DateOrderQuestion(_, var heading, var example, var readings) => T($"""
            The dates in column {Quote(heading)}, such as {Quote(example)}, do not settle whether the day or the month comes first.
            Add {Format.Alternatives(readings.Keys.Select(ToOption))}.
            """),
        DateSystemQuestion(_, var heading, var example, var readings) => T($"""
            The dates in column {Quote(heading)}, such as {Quote(example)}, could be in another calendar or count days from another
            start. Add {Format.Alternatives(readings.Select(reading => ToOption(reading.Key, reading.Value)))}.
            """),
        CodePageQuestion(var readings) => T($"""
            The file does not name its encoding, and more than one code page fits it. Choose the one that spells it rightly:
            {Format.Alternatives(readings.Select(page => $"--encoding {page.Name} ({string.Join(", ", page.Words)})"))}.
            """),
        HiddenRowsQuestion(var hidden, var shown) => T($"""
            The sheet has hidden rows, perhaps because a filter is on: {hidden:N0} of {hidden + shown:N0}. Say whether they belong on the
            list with --hidden-rows include or --hidden-rows skip.
            """),
        _ => throw new ArgumentOutOfRangeException(nameof(question)),
    };

    private static string SuggestSexCodes(IEnumerable<string> codes) =>
        string.Join(',', codes.Select((code, index) => $"{code}={index switch { 0 => 'F', 1 => 'M', _ => 'U' }}"));

    private static string ToOption(DateOrder order) => $"--date-order {order.ToString().ToLowerInvariant()}";

    private static string ToOption(DateSystem system, DateOnly? date)
    {
        var meaning = date is { } day ? T($"{system.Label()}: {Format.Date(day)}") : system.Label();
        return $"--calendar {Calendars.First(named => named.Value == system).Key} [{meaning}]";
    }

    private static bool IsNamed(string path, string name) =>
        name == path || name == Path.GetFileName(path) || name == Path.GetFileNameWithoutExtension(path);

    private static (string Left, string Right) Halves(string pair) =>
        pair.Split('=', 2, StringSplitOptions.TrimEntries) is [var left, var right] ? (left, right) : (pair, "");

    /// <returns>By path. The empty path has the calendar that was given for several lists without naming one.</returns>
    private Outcome<Dictionary<string, DateSystem>> ParseCalendars(ParseResult parsed, string[] paths)
    {
        var calendars = new Dictionary<string, DateSystem>();
        foreach (var given in parsed.GetValue(calendar) ?? [])
        {
            var (list, name) = given.Contains('=') ? Halves(given) : ("", given);
            var path = list is "" ? (paths is [var only] ? only : "") : Array.Find(paths, path => IsNamed(path, list));
            if (path is null || !Calendars.TryGetValue(name, out var system))
            {
                return new WordedRefusal(path is null
                    ? T($"--calendar names the list {Quote(list)}, which is not among the files.")
                    : T($"--calendar does not know {Quote(name)}. It takes {Format.Alternatives(Calendars.Keys)}."));
            }

            calendars[path] = system;
        }

        return calendars;
    }

    private Outcome<ListChoices> ParseChoices(ParseResult parsed)
    {
        var choices = new ListChoices { IncludesHiddenRows = parsed.GetValue(hiddenRows) is { } rows ? rows == "include" : null };
        if (parsed.GetValue(dateOrder) is { } order)
        {
            choices.DateOrders[Field.DateOfBirth] = choices.DateOrders[Field.EventDate] = Enum.Parse<DateOrder>(order, ignoreCase: true);
        }

        var roles = Enum.GetValues<ColumnRole>().Where(role => role != ColumnRole.Category).ToDictionary(role => CellText.Key($"{role}"));
        foreach (var (field, column) in (parsed.GetValue(map) ?? []).Select(Halves))
        {
            var role = roles.TryGetValue(CellText.Key(field), out var named) ? named : HeadingVocabulary.FindRole(field);
            if (role is null || column.Length == 0)
            {
                var fields = roles.Values.Select(known => JsonNamingPolicy.CamelCase.ConvertName($"{known}"));
                return new WordedRefusal(
                    T($"--map takes field=column, and {Quote(field)} is not that. The fields are {string.Join(", ", fields)}."));
            }

            choices.Columns[column] = new ColumnUse(role.Value);
        }

        foreach (var (code, sex) in (parsed.GetValue(sexCodes)?.Split(',') ?? []).Select(Halves))
        {
            if (sex.ToUpperInvariant() is not (("M" or "F" or "U") and var letter))
            {
                return new WordedRefusal(
                    T($"--sex-codes does not say what {Quote(code)} means. Give M, F or U for each code, as in 0=F,1=M."));
            }

            choices.SexCodes[code] = letter switch { "M" => Sex.Male, "F" => Sex.Female, _ => null };
        }

        return choices;
    }
}
