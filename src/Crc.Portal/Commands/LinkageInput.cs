using System.CommandLine;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;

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

    public LinkageInput(Command command)
    {
        command.Add(files);
        command.Add(method);
        input = new ListInput(command);
    }

    public InputFiles Files => input.Files;

    public string[] Paths(ParseResult parsed) => parsed.GetRequiredValue(files);

    public Outcome<LinkageRequest> Read(ParseResult parsed)
    {
        var read = Fault(parsed) ?? input.Read(parsed, Paths(parsed));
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
        return scheme.Fields.Intersect([Field.Forename, Field.Surname, Field.DateOfBirth, Field.SharedNumber]).Any()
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
