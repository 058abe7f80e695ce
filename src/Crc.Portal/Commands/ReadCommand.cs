using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Lists;

namespace Crc.Portal.Commands;

internal sealed class ReadCommand : Command
{
    private const int ProblemsShown = 50;

    private static readonly JsonSerializerOptions JsonOptions =
        new(JsonSerializerDefaults.Web) { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Argument<string> file = new("FILE") { Description = T("A list: CSV, TSV, XLSX or XLS.") };
    private readonly Option<bool> json = new("--json") { Description = T("Print the records and their problems as JSON.") };
    private readonly ListInput input;

    private readonly Option<string> keep = new("--keep")
    {
        Description = T("Reduce names before the list leaves the agency."),
        DefaultValueFactory = _ => "full",
    };

    public ReadCommand()
        : base("read", T("Read a list as an upload would, and print the clean records."))
    {
        Add(file);
        Add(keep.AcceptOnlyFromAmong("full", "initials", "soundex"));
        Add(json);
        input = new ListInput(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        var names = Enum.Parse<NameForm>(parsed.GetRequiredValue(keep), ignoreCase: true);
        var read = input.Read(parsed, [parsed.GetRequiredValue(file)], names);
        if (read.IsRefused)
        {
            return terminal.Refuse(read.Refusal);
        }

        var list = read.Value.Single();
        if (parsed.GetValue(json))
        {
            using var english = Language.English.Use();
            terminal.Output.WriteLine(JsonSerializer.Serialize(AsJson(list), JsonOptions));
        }
        else
        {
            WriteCsv(list, terminal.Output);
            NoteProblems(list.Problems, terminal);
        }

        return Terminal.Success;
    }

    private static object AsJson(PersonList list) => new
    {
        Records = list.Records.Select(record => new
        {
            record.Row,
            record.Ref,
            record.Forename,
            record.Surname,
            record.Alias,
            record.DateOfBirth,
            record.BirthYear,
            record.BirthMonth,
            record.Age,
            Sex = record.Text(Field.Sex),
            record.Postcode,
            record.Birthplace,
            record.Residence,
            record.Physician,
            record.SharedNumber,
            record.Area,
            record.EventDate,
            record.Codes,
            record.RecordType,
        }),
        Problems = list.Problems.InWords().Select(problem => new { problem.Row, Field = problem.Field?.Key(), problem.Message }),
        Notes = list.Notes.Select(note => note.InWords()),
    };

    private static void WriteCsv(PersonList list, TextWriter output)
    {
        var fields = list.Fields.Prepend(Field.Ref).Distinct().ToList();
        var headings = fields.Select(field => JsonNamingPolicy.SnakeCaseLower.ConvertName($"{field}"));
        SafeCsv.Write(output, list.Records.Select(record => fields.Select(field => record.Text(field))).Prepend(headings));
    }

    private static void NoteProblems(IReadOnlyList<RowProblem> problems, Terminal terminal)
    {
        foreach (var (row, field, message) in problems.Take(ProblemsShown).InWords())
        {
            terminal.Note(field is null ? T($"Row {row}: {message}") : T($"Row {row}, {field.Value.Key()}: {message}"));
        }

        if (problems.Count - ProblemsShown is > 0 and var more)
        {
            terminal.Note(Plural(
                more,
                $"There is {more:N0} more problem. Add --json to see them all.",
                $"There are {more:N0} more problems. Add --json to see them all."));
        }
    }
}
