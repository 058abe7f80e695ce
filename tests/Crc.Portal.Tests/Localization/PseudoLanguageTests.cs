using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Crc.Portal.Features.Help;
using Crc.Portal.Localization;
using Crc.Portal.Reports.Results;
using Crc.Portal.Tests.Commands;
using Crc.Portal.Tests.Links;
using Crc.Portal.Tests.Source;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Localization;

public sealed class PseudoLanguageTests(TouredPortal tour) : IClassFixture<TouredPortal>
{
    private static readonly HashSet<string> CitedWords =
        [.. typeof(Citations).GetFields().SelectMany(citation => Words($"{citation.GetValue(null)}"))];

    [Fact]
    public void The_tour_renders_every_view() => Violations.AssertNone(
        $"Add these to the {nameof(Tour)}",
        SourceFile.All.Where(file => file.IsView && !file.Name.EndsWith("_ViewImports.cshtml", StringComparison.Ordinal))
            .Select(view => view.Name["Crc.Portal".Length..])
            .Except(tour.Recorder.Views));

    [Fact]
    public void No_request_of_the_tour_meets_a_fault() => Violations.AssertNone(
        "These failed",
        tour.Recorder.Responses.Where(response => response is { Status: >= 500, Address.AbsolutePath: not "/error" })
            .Select(response => response.Address.AbsolutePath));

    [Fact]
    public void Every_page_is_translated() =>
        AssertTranslated(tour.Pages.Select(page => (Shorten(page.Address), PageText.Read(page.Document).ToArray())));

    [Fact]
    public void Every_page_links_to_help_at_a_heading()
    {
        bool HasHeading(Uri link) => link.Segments is [_, _, var name]
            ? GuideRenderer.Render(Guide.Find(name, Language.English)!, null).Value!.Contains($" id=\"{link.Fragment[1..]}\"")
            : link.Fragment == "#guides";

        Violations.AssertNone(
            "These have no Help link that leads to a heading",
            from page in tour.Pages
            let href = page.Document.QuerySelector("header a.help")?.GetAttribute("href") ?? "/"
            group Shorten(page.Address) by Regex.Replace(href, @"\?[^#]*", "") into places
            where !HasHeading(new Uri(tour.Portal.Address, places.Key))
            select $"{places.First()}: {places.Key}");
    }

    [Fact]
    public void Every_PDF_is_translated() =>
        AssertTranslated(tour.Sent("application/pdf").Select(pdf => (Shorten(pdf.Address), Sentences(PdfText.Of(pdf.Body)))));

    [Fact]
    public void Every_letter_is_translated() =>
        AssertTranslated(tour.Mail.Messages.Select(letter => ("A letter", Sentences($"{letter.Subject}\n{letter.TextBody}"))));

    [Fact]
    public async Task The_results_of_the_commands_are_translated()
    {
        using var folder = new ScratchFolder();
        using var language = tour.Portal.Settings.Language.Use();
        var clinic = folder.Write("Clinic.csv", string.Join('\n', DoubtfulStudy.Clinic.Prepend(DoubtfulStudy.Headings)));
        var police = folder.Write("Police.csv", string.Join('\n', DoubtfulStudy.Police.Prepend(DoubtfulStudy.Headings)));

        CommandRun[] runs =
        [
            await CommandRun.OfAsync("link", clinic, police),
            await CommandRun.OfAsync("analyse", clinic, police, "--bootstrap", "50"),
            await CommandRun.OfAsync("estimate", folder.Write("table.csv", TestTables.Toulouse), "--select", "aic", "--sensitivity"),
            await CommandRun.OfAsync("single", folder.Write("contacts.csv", "contacts,count\n1,412\n2,61\n3,9")),
            await CommandRun.OfAsync("plan", "--people", "300", "--coverage", "50,40", "--studies", "10"),
        ];

        Assert.All(runs, run => Assert.Equal(0, run.ExitCode));
        AssertTranslated(runs.Select(run => ("A command", Sentences((run.Output + run.Error).Replace(folder.Path, "")))));
    }

    [Fact]
    public void Every_link_form_and_redirect_leads_to_a_route()
    {
        var routes = new RouteTable(tour.Portal);
        var redirects = tour.Recorder.Responses.Where(response => response.Location is not null)
            .Select(response => (From: response.Address, Method: "GET", Target: response.Location!));
        var links = tour.Pages.SelectMany(page => LinksOn(page.Document).Select(link => (From: page.Address, link.Method, link.Target)));

        Violations.AssertNone(
            "These lead nowhere",
            from link in links.Concat(redirects)
            let target = new Uri(link.From, link.Target)
            where target.Authority == link.From.Authority && !link.Target.StartsWith('#')
            where !routes.Answers(link.Method, target.AbsolutePath)
            select $"{Shorten(link.From)}: {link.Method} {Shorten(target)}");
    }

    private static IEnumerable<(string Method, string Target)> LinksOn(IDocument page) =>
    [
        .. page.QuerySelectorAll("[href], [src]").Select(link => ("GET", link.GetAttribute("href") ?? link.GetAttribute("src")!)),
        .. page.Forms.Select(form => (MethodOf(form), form.GetAttribute("action") ?? "")),
        .. from button in page.QuerySelectorAll<IHtmlButtonElement>("[formaction]")
           select (button.GetAttribute("formmethod")?.ToUpperInvariant() ?? MethodOf(button.Form!), button.GetAttribute("formaction")!),
    ];

    private static string MethodOf(IHtmlFormElement form) => form.Method == "post" ? "POST" : "GET";

    private static void AssertTranslated(IEnumerable<(string Place, string[] Texts)> documents)
    {
        var found =
            from document in documents
            from fault in FindUntranslated(document.Texts)
            group $"{fault.Words} ({document.Place}: {fault.Text})" by fault.Words into places
            select places.First();

        Assert.NotEmpty(documents);
        Violations.AssertNone("These words bypass the localiser", found);
    }

    /// <summary>Papers keep their own titles, so their words are allowed once the heading of the references has gone by.</summary>
    private static IEnumerable<(string Words, string Text)> FindUntranslated(IEnumerable<string> texts)
    {
        var heading = PseudoLanguage.Translate("References");
        var isInReferences = false;
        foreach (var text in texts)
        {
            isInReferences |= text.Contains(heading);
            var words = Words(UsersData.Remove(text)).Where(word => !(isInReferences && CitedWords.Contains(word))).ToList();
            if (words is not [])
            {
                yield return (string.Join(' ', words), text);
            }
        }
    }

    /// <summary>A lone letter is a symbol, an initial or a list's name.</summary>
    private static IEnumerable<string> Words(string text) => Regex.Matches(text, "[A-Za-z]{2,}").Select(word => word.Value);

    private static string[] Sentences(string text) => Regex.Split(text, @"(?<=\.) |\n");

    private static string Shorten(Uri address) => Regex.Replace(address.AbsolutePath, "[0-9a-f-]{36}", "*");
}
