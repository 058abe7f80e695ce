using Crc.Analysis.Linkage;
using Crc.Data;
using Crc.Data.Analyses;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Reports;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>All that a report is written from. It holds counts and results, and no identifier.</summary>
/// <param name="Provenance">The program's version and the inputs' fingerprints.</param>
internal sealed record ReportSource(string Title, Findings Findings, IReadOnlyList<Fact> Provenance)
{
    /// <summary>Null on the command line, where there is no study.</summary>
    public StudyDefinition? Definition { get; init; }

    public ReportText Text { get; init; } = new();

    /// <summary>The draft's, whoever reads it.</summary>
    public Language Language => Language.Find(Text.Language) ?? Language.Current;

    public Issuer Issuer { get; init; } = new();

    /// <summary>The day on which the report is issued.</summary>
    public DateOnly Date { get; init; } = DateOnly.FromDateTime(DateTime.UtcNow);

    /// <summary>The version that it is to be published as. Null on the command line.</summary>
    public int? Version { get; init; }

    /// <summary>The version of the program that ran the analysis.</summary>
    public string ProgramVersion { get; init; } = Product.Version;

    /// <summary>Why the coordinator chose this analysis as the study's result.</summary>
    public string? ChosenBecause { get; init; }

    public IReadOnlyList<Agency> Agencies { get; init; } = [];

    /// <summary>The lists' full names by their short ones, on the command line, which has no agencies.</summary>
    public IReadOnlyDictionary<string, string> GivenNames { get; init; } = new Dictionary<string, string>();

    /// <summary>The lists that were linked; empty unless the analysis read a linkage.</summary>
    public IReadOnlyList<Submission> Submissions { get; init; } = [];

    public LinkageRun? Linkage { get; init; }

    /// <summary>Known on the command line too, which stores no run.</summary>
    public LinkageMethod? LinkageMethod { get; init; }

    /// <summary>Those of the linkage that bear on this analysis.</summary>
    public IReadOnlyList<RaisedCaution> Cautions { get; init; } = [];

    public CheckResults? Checks { get; init; }

    public ResultPresenter Presenter { get; } = ResultPresenter.For(Findings);

    public string? AreaAndPeriod => Definition?.AreaAndPeriod();

    public SourceNames Names =>
        new(Agencies.Count > 0 ? Agencies.ToDictionary(each => each.Code, each => each.Name) : GivenNames, Findings);

    /// <summary>What the estimate is of, with the full name of any list that was left out.</summary>
    public ResultScope Scope => Findings.GetScope() with { LeftOut = [.. Findings.GetScope().LeftOut.Select(Names.Name)] };

    /// <summary>For a cover: where and when, and then any subgroup, part of the area and list left out.</summary>
    public string Subtitle => Join(" · ", AreaAndPeriod, Scope.Label()) ?? "";

    public string? Byline => Join(" · ", Issuer.Authors, Issuer.Contact is { } contact ? T($"Contact: {contact}") : null);

    /// <summary>In the same style as the references: authors, title, version, publisher and date.</summary>
    public string Citation
    {
        get
        {
            var isAreaInTitle = Definition is not null && Title.Contains(Definition.Area, StringComparison.OrdinalIgnoreCase);
            string?[] parts =
            [
                Issuer.Authors ?? Issuer.Organisation,
                Join(": ", Title, Join("; ", isAreaInTitle ? Definition!.Period() : AreaAndPeriod, Scope.Label())),
                Version is { } version ? T($"Version {version}") : null,
                Join(", ", Issuer.Authors is null ? null : Issuer.Organisation, Format.Date(Date)),
            ];
            return Issuer.Citation ?? Sentences(parts.OfType<string>().Select(part => part is [.., '.' or '?' or '!'] ? part : $"{part}."));
        }
    }

    private static string? Join(string separator, params string?[] parts) =>
        parts.OfType<string>().ToList() is [_, ..] given ? string.Join(separator, given) : null;
}
