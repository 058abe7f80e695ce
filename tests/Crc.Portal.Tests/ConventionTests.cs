using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using Crc.Analysis;
using Crc.Data.Storage;
using Crc.Portal.Tests.Source;
using Crc.Tests.Support;

namespace Crc.Portal.Tests;

public sealed class ConventionTests
{
    private static readonly Assembly Science = typeof(Refusal).Assembly;

    /// <summary>Each is a part of the path of the files that it exempts.</summary>
    private static readonly string[] NeverTranslated =
    [
        // The words that are recognised in users' files, or in what format 1 stored.
        "/HeadingVocabulary.cs", "/MonthNames.cs", "/Tables/Level.cs", "/Format1", "/EstimateHeadings.cs",
        "/FamilyNames.cs", "/SexColumn.cs", "/NameAffixes.cs", "/PlaceholderNames.cs", "/Nicknames.cs",

        // The names by which stored answers and --map refer to a column without a heading.
        "/SheetTable.cs",

        // Text for programs and programmers: what is hashed, logged, measured or run by R.
        "/RecordMarker.cs", "/PersonRecord.cs", "/Health.cs", "/JsonLog.cs", "/JobMetrics.cs", "/RefitScript.cs",
        "/KeyRingHealthCheck.cs",

        // Invented users' data, and the titles of papers.
        "/Demo/", "/Citations.cs",
    ];

    [Fact]
    public void The_science_uses_no_files_database_network_or_clock()
    {
        string[] forbidden = ["System.IO.", "System.Net.", "System.Data.", "Microsoft.", "System.TimeProvider", "System.Console"];
        string[] clocks = ["get_Now", "get_UtcNow", "get_Today"];
        using var file = new PEReader(File.OpenRead(Science.Location));
        var metadata = file.GetMetadataReader();

        var types = metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}");
        var members = metadata.MemberReferences.Select(member => metadata.GetString(metadata.GetMemberReference(member).Name));

        Assert.DoesNotContain(types, type => forbidden.Any(type.StartsWith));
        Assert.DoesNotContain(members, clocks.Contains);
    }

    [Theory]
    [InlineData("Crc.Analysis")]
    [InlineData("Crc.Data")]
    [InlineData("Crc.Portal")]
    public void No_sentence_is_written_outside_the_localiser(string project) => Violations.AssertNone(
        "Make these typed messages, or pass them to the localiser",
        SourceFile.In(project).Where(file => !file.IsView && !NeverTranslated.Any(file.Name.Contains)).SelectMany(Prose.Find));

    [Theory]
    [InlineData("Crc.Analysis")]
    [InlineData("Crc.Portal")]
    public void No_folder_uses_another_that_uses_it(string project)
    {
        var uses = FolderGraph.Read(Assembly.Load(project));

        Assert.NotEmpty(uses);
        Violations.AssertNone(
            "These uses go round in a circle",
            FolderGraph.FindCircular(uses).Select(use => $"{use.User} uses {use.Used}, as in {use.Example}"));
    }

    // Having no circles does not say which way a use must point.
    [Theory]
    [InlineData("Reports", "Features|Commands|Hosting|Access|Jobs|Mail|Demo")]
    [InlineData("Commands", "Features")]
    [InlineData("Demo", "Features|Commands")]
    [InlineData("Access", "Features|Commands|Reports")]
    [InlineData("Jobs", "Features|Commands|Reports")]
    [InlineData("Features", "Commands|Demo")]
    public void The_portals_folders_depend_one_way(string folder, string forbidden) => Assert.Empty(
        from file in Directory.GetFiles(Path.Combine(Checkout.Root, "src", "Crc.Portal", folder), "*.cs*", SearchOption.AllDirectories)
        where Regex.IsMatch(File.ReadAllText(file), $@"\bPortal\.({forbidden})\b")
        select Path.GetFileName(file));

    // dotnet format does not look at line length, nor at Razor, styles or scripts.
    [Fact]
    public void No_line_of_source_is_wider_than_140_columns()
    {
        string[] folders = ["src", "tests", "benchmarks"], kinds = [".cs", ".cshtml", ".css", ".js"];
        var files = folders.SelectMany(folder => Directory.GetFiles(Path.Combine(Checkout.Root, folder), "*", SearchOption.AllDirectories));

        Violations.AssertNone(
            "These lines are too wide",
            from file in files
            where kinds.Contains(Path.GetExtension(file))
            from line in File.ReadLines(file).Index()
            where line.Item.Length > 140
            select $"{Path.GetFileName(file)}:{line.Index + 1}");
    }

    [Fact]
    public void No_type_outside_the_library_is_public_since_that_would_be_a_promise_to_keep_it() =>
        Assert.Empty(new[] { typeof(PortalDb).Assembly, typeof(Program).Assembly }.SelectMany(assembly => assembly.ExportedTypes));
}
