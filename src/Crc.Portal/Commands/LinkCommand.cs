using System.CommandLine;
using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Harmonising;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Import;
using Crc.Data.Linkage;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Matching;

namespace Crc.Portal.Commands;

internal sealed class LinkCommand : Command
{
    private readonly LinkageInput input;
    private readonly Option<bool> json = new("--json") { Description = T("Print the summary as JSON.") };

    private readonly Option<string> people = new("--out")
    {
        Description = T("Write list,ref,person for each record that has enough to match on."),
        HelpName = "PEOPLE.csv",
    };

    private readonly Option<string> table = new("--table")
    {
        Description = T("Write the capture table, which 'crc estimate' reads."),
        HelpName = "TABLE.csv",
    };

    public LinkCommand()
        : base("link", T("Find the records that belong to the same person."))
    {
        Add(people);
        Add(table);
        Add(json);
        input = new LinkageInput(this);
        SetAction(Run);
    }

    public static void WriteJson(Utf8JsonWriter writer, LinkageSummary summary)
    {
        writer.Number("records"u8, summary.Records);
        writer.Number("unusable"u8, summary.Unusable);
        writer.Number("people"u8, summary.People);
        writer.Number("overlapping"u8, summary.Overlapping);
        writer.Number("repeats"u8, summary.Repeats);
        writer.WriteString("method"u8, JsonNamingPolicy.CamelCase.ConvertName($"{summary.Method}"));
        writer.Strings("identifiers"u8, [.. summary.Identifiers.Select(field => field.Key())]);
        writer.WriteStartObject("links"u8);
        foreach (var (rule, links) in summary.Links)
        {
            writer.WriteNumber(JsonNamingPolicy.CamelCase.ConvertName($"{rule}"), links);
        }

        writer.WriteEndObject();
        writer.Number("falseLinks"u8, summary.FalseLinks);
        writer.Number("missedLinks"u8, summary.MissedLinks);
        writer.Number("chanceMatches"u8, summary.LookAlikePairs);
        writer.Objects("conversions"u8, summary.Conversions, WriteConversion);
        writer.Strings("warnings"u8, [.. summary.Cautions.Concat<Message>(summary.Warnings()).Select(warning => warning.InWords())]);
    }

    /// <summary>Whoever sends JSON to a file still sees what was converted, and what is amiss.</summary>
    public static void NoteChecks(Terminal terminal, LinkageSummary summary)
    {
        var cautions = summary.Cautions.Select(caution => caution.InWords());
        foreach (var note in summary.Conversions.Select(ConversionWording.Describe).Concat(cautions))
        {
            terminal.Note(note);
        }
    }

    private static void WriteConversion(Utf8JsonWriter writer, Conversion conversion)
    {
        writer.WriteString("list"u8, conversion.List);
        writer.WriteString("comparedWith"u8, conversion.Reference);
        writer.WriteString("field"u8, LinkageInput.KeyOf(conversion.Rewriting.GetField()));
        writer.WriteString("kind"u8, JsonNamingPolicy.CamelCase.ConvertName($"{conversion.Rewriting.Kind}"));
        writer.Number("amount"u8, conversion.Rewriting.Amount);
        writer.WriteString("scope"u8, JsonNamingPolicy.CamelCase.ConvertName($"{conversion.Scope}"));
        writer.Number("records"u8, conversion.Records);
        writer.WriteString("message"u8, conversion.Describe());
    }

    private static WordedRefusal? Save(string? path, Func<IEnumerable<IEnumerable<string?>>> rows)
    {
        if (path is null)
        {
            return null;
        }

        try
        {
            using var file = File.CreateText(path);
            SafeCsv.Write(file, rows());
            return null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return new WordedRefusal(
                T($"{path} cannot be written: {fault.Message} Choose another place, or close the file in other programs."));
        }
    }

    private int Run(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        var linkage = OutputFault(parsed) ?? input.Link(parsed);
        if (linkage.IsRefused)
        {
            return terminal.Refuse(linkage.Refusal);
        }

        var (result, summary) = linkage.Value;
        string[] names = [.. result.Request.Lists.Select(list => list.Name)];
        var unsaved = Save(parsed.GetValue(people), () => LinkageExports.People(result))
            ?? Save(parsed.GetValue(table), () => LinkageExports.Table(names, result.ListsOfPerson));
        if (unsaved is not null)
        {
            return terminal.Refuse(unsaved);
        }

        if (parsed.GetValue(json))
        {
            NoteChecks(terminal, summary);
            terminal.WriteJson(writer => WriteJson(writer, summary));
        }
        else
        {
            ResultText.Write(terminal.Output, LinkageBlocks.Overview(summary));
        }

        return Terminal.Success;
    }

    /// <summary>Found before the work begins, so that nobody waits for a linkage that cannot be saved, or loses a list to it.</summary>
    private WordedRefusal? OutputFault(ParseResult parsed)
    {
        var taken = input.Paths(parsed).Where(path => path.Length > 0).Select(path => Path.GetFullPath(path)).ToHashSet();
        foreach (var path in new[] { parsed.GetValue(people), parsed.GetValue(table) }.OfType<string>())
        {
            if (path.Length == 0 || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            {
                return new WordedRefusal(T($"There is no folder to write “{path}” in. Create it, or choose another."));
            }

            if (!taken.Add(Path.GetFullPath(path)))
            {
                return new WordedRefusal(T($"Writing {path} would overwrite another file of this command. Choose another name."));
            }
        }

        return null;
    }
}
