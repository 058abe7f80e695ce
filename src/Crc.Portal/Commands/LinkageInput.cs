using System.CommandLine;
using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Harmonising;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Import.Lists;

namespace Crc.Portal.Commands;

/// <summary>Reads the lists that a command is to link, and gives the command the arguments that say how.</summary>
internal sealed class LinkageInput
{
    private readonly ListInput input;

    private readonly Argument<string[]> files = new("FILE")
    {
        Description = T("One file for each list, which is named after it. A single file has its repeats removed."),
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<LinkageMethod> method = new("--method")
    {
        Description = T("What decides that two records are one person. The default is probabilistic."),
        HelpName = "exact|rules|probabilistic",
    };

    private readonly Option<string[]> asWritten = OptionKinds.Many(
        "--as-written",
        "[LIST:]dateOfBirth|names|sex|all",
        T("Do not convert this field, even where a list writes it differently from the others. Repeatable."));

    public LinkageInput(Command command)
    {
        command.Add(files);
        command.Add(method);
        command.Add(asWritten);
        input = new ListInput(command);
    }

    public InputFiles Files => input.Files;

    public string[] Paths(ParseResult parsed) => parsed.GetRequiredValue(files);

    public static string KeyOf(ConvertedField field) => JsonNamingPolicy.CamelCase.ConvertName($"{field}");

    /// <param name="report">Told the share of the work done, from any thread.</param>
    /// <param name="categories">Further columns to keep.</param>
    public Outcome<CheckedLinkage> Link(ParseResult parsed, Action<double>? report = null, IReadOnlyList<Category>? categories = null)
    {
        var turnedOff = ReadTurnedOff(parsed);
        var request = turnedOff.Refusal ?? Read(parsed, categories);
        return request.IsRefused ? request.Refusal : CheckedLinkage.Link(request.Value, turnedOff.Value, report);
    }

    private Outcome<List<ListField>> ReadTurnedOff(ParseResult parsed)
    {
        static bool Names(string typed, string name) => typed.Trim().Equals(name, StringComparison.OrdinalIgnoreCase);

        var turnedOff = new List<ListField>();
        foreach (var value in parsed.GetValue(asWritten) ?? [])
        {
            var colon = value.LastIndexOf(':');
            var typedField = value[(colon + 1)..];
            var lists = Paths(parsed).Select(path => Path.GetFileNameWithoutExtension(path))
                .Where(list => colon < 0 || Names(value[..colon], list));
            var fields = Enum.GetValues<ConvertedField>().Where(field => Names(typedField, "all") || Names(typedField, KeyOf(field)));
            if (!lists.Any() || !fields.Any())
            {
                return new WordedRefusal(T($"""
                    --as-written cannot use “{value}”. It takes dateOfBirth, names, sex or all, alone or after a list's name and a colon.
                    """));
            }

            turnedOff.AddRange(lists.SelectMany(_ => fields, (list, field) => new ListField(list, field)));
        }

        return turnedOff;
    }

    private Outcome<LinkageRequest> Read(ParseResult parsed, IReadOnlyList<Category>? categories)
    {
        var read = Fault(parsed) ?? input.Read(parsed, Paths(parsed), categories: categories);
        if (read.IsRefused)
        {
            return read.Refusal;
        }

        var lists = new List<NamedList>();
        foreach (var (path, list) in Paths(parsed).Zip(read.Value))
        {
            var problems = list.Problems.Count;
            InputFiles.Note(parsed, path, problems == 0 ? [] : [T($"Values missing or unreadable: {problems:N0}. 'crc read' lists them.")]);
            lists.Add(new NamedList(Path.GetFileNameWithoutExtension(path), list.Records));
        }

        var scheme = SchemeOfFiles.Infer([.. lists.Select(list => list.Records)]);
        return scheme.CanTellPeopleApart()
            ? new LinkageRequest(lists, scheme, parsed.GetValue(method))
            : new WordedRefusal(
                T("The files have no names, dates of birth or shared numbers to match on. Name them with --map field=column."));
    }

    private WordedRefusal? Fault(ParseResult parsed)
    {
        if (!Enum.IsDefined(parsed.GetValue(method)))
        {
            return new WordedRefusal(T("--method takes exact, rules or probabilistic."));
        }

        var names = Paths(parsed).CountBy(path => Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase).ToArray();
        if (names.FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            return new WordedRefusal(T($"Two files would both be the list “{twice}”. Give each file once, and rename one if they differ."));
        }

        return names.Length > LinkageRequest.MaxLists
            ? new WordedRefusal(
                T($"At most {LinkageRequest.MaxLists} lists can be linked, and these are {names.Length}. Combine some files."))
            : null;
    }
}
