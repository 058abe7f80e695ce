using System.Text.RegularExpressions;
using Crc.Portal.Features.Help;
using Crc.Portal.Localization;
using Crc.Portal.Tests.Localization;
using Crc.Portal.Tests.Source;
using Crc.Tests.Support;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Crc.Portal.Tests.Help;

/// <summary>Checks the manual's files as they are read in the repository.</summary>
public sealed class ManualTests
{
    private static readonly string Docs = Path.Combine(Checkout.Root, "docs");
    private static readonly string Readme = Path.Combine(Checkout.Root, "README.md");

    private static readonly MarkdownPipeline AsOnGitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => Violations.AssertNone(
        "These lead nowhere",
        from file in Directory.GetFiles(Docs, "*.md", SearchOption.AllDirectories).Append(Readme)
        from link in Parse(file).Descendants<LinkInline>()
        where !Regex.IsMatch(link.Url!, "^https?://")
        let parts = link.Url!.Split('#')
        let target = parts[0] == "" ? file : Path.Combine(Path.GetDirectoryName(file)!, parts[0])
        where !Path.Exists(target) || (parts is [_, var id] && !HeadingsOf(target).Any(heading => heading.GetAttributes().Id == id))
        select $"{Path.GetRelativePath(Checkout.Root, file)}: {link.Url}");

    [Fact]
    public void The_readme_lists_every_guide() => Assert.Empty(
        Guide.Names.Select(name => $"docs/{name}.md").Except(Parse(Readme).Descendants<LinkInline>().Select(link => link.Url)));

    [Fact]
    public void Every_page_that_the_source_refers_to_exists() => Violations.AssertNone(
        "These pages do not exist",
        from file in SourceFile.All
        from reference in Regex.Matches(file.Text, @"docs/[\w/-]+\.md")
        where !File.Exists(Path.Combine(Checkout.Root, reference.Value))
        select $"{file.PlaceOf(reference.Index)}: {reference.Value}");

    [Fact]
    public void A_translation_has_the_headings_of_its_original() => Violations.AssertNone(
        "These need the English guide's headings, in the same order",
        from folder in Directory.GetDirectories(Docs)
        from name in Guide.Names
        let file = Path.Combine(folder, $"{name}.md")
        where File.Exists(file)
        let original = HeadingsOf(Path.Combine(Docs, $"{name}.md"))
        where !HeadingsOf(file).Select(heading => heading.Level).SequenceEqual(original.Select(heading => heading.Level))
        select Path.GetRelativePath(Docs, file));

    [Theory]
    [InlineData("agencies")]
    [InlineData("coordinators")]
    [InlineData("readers")]
    [InlineData("administrators")]
    public void What_a_roles_guide_puts_in_bold_is_a_label_of_the_portal(string name) => Violations.AssertNone(
        "The portal has no such label",
        from guide in Language.Offered.Select(language => Guide.Find(name, language)!).Distinct()
        let labels = Catalogue.Entries.Select(entry => Normalise(guide.Language.Translate(entry.Key))).ToHashSet()
        from bold in Regex.Matches(guide.Markdown, @"\*\*([^*]+)\*\*")
        where !labels.Contains(Normalise(bold.Groups[1].Value))
        select $"{guide.FilePath}: {bold.Value}");

    private static string Normalise(string label) => Regex.Replace(label, @"\s+", " ").Replace('’', '\'');

    private static MarkdownDocument Parse(string file) => Markdown.Parse(File.ReadAllText(file), AsOnGitHub);

    private static IEnumerable<HeadingBlock> HeadingsOf(string file) => Parse(file).Descendants<HeadingBlock>();
}
