using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Tables;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Microsoft.AspNetCore.Html;
using SixLabors.ImageSharp;

namespace Crc.Portal.Features.Help;

/// <summary>Turns a guide into HTML that fits the portal's addresses, its content security policy and a phone.</summary>
internal static class GuideRenderer
{
    /// <summary>Headings get the ids that GitHub gives them, so that one link works both there and here.</summary>
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .DisableHtml()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    /// <summary>Stands for the docs folder while a relative link is resolved.</summary>
    private static readonly Uri Folder = new("file:///docs/");

    /// <param name="back">The page that the reader came from, which links to other guides pass on.</param>
    public static HtmlString Render(Guide guide, string? back)
    {
        var document = Markdown.Parse(guide.Markdown, Pipeline);
        if (guide.Language != Language.English)
        {
            CopyHeadingIds(Markdown.Parse(Guide.Find(guide.Name, Language.English)!.Markdown, Pipeline), document);
        }

        foreach (var link in document.Descendants<LinkInline>().ToList())
        {
            Redirect(link, new Uri(Folder, guide.FilePath), back);
        }

        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Replace<HtmlTableRenderer>(new GuideTableRenderer());
        renderer.Render(document);
        return new(html.ToString());
    }

    /// <summary>A translation has the original's headings in the same order, so one address serves every language.</summary>
    private static void CopyHeadingIds(MarkdownDocument original, MarkdownDocument translation)
    {
        foreach (var (source, target) in original.Descendants<HeadingBlock>().Zip(translation.Descendants<HeadingBlock>()))
        {
            target.GetAttributes().Id = source.GetAttributes().Id;
        }
    }

    private static void Redirect(LinkInline link, Uri file, string? back)
    {
        var parts = (link.Url ?? "").Split('#', 2);
        var target = new Uri(file, parts[0]);
        var isInFolder = target.IsFile && target.AbsolutePath.StartsWith(Folder.AbsolutePath, StringComparison.Ordinal);
        var name = Path.GetFileNameWithoutExtension(target.AbsolutePath);
        if (link.IsImage)
        {
            ShowImage(link, isInFolder ? Path.GetFileName(target.AbsolutePath) : "");
        }
        else if (isInFolder && Guide.Names.Contains(name))
        {
            link.Url = new HelpTopic(name, parts.ElementAtOrDefault(1)).GetAddress(back);
        }
        else if (target.Scheme is not ("https" or "http"))
        {
            // The portal does not have the rest of the repository.
            KeepOnlyWords(link);
        }
    }

    private static void ShowImage(LinkInline link, string name)
    {
        if (Guide.FindImage(name) is not { } file)
        {
            KeepOnlyWords(link);
            return;
        }

        // With its size known, a picture that arrives late does not push the heading out of view.
        var size = Image.Identify(file);
        link.Url = $"/help/images/{name}";
        link.GetAttributes().AddProperty("width", $"{size.Width}");
        link.GetAttributes().AddProperty("height", $"{size.Height}");
    }

    private static void KeepOnlyWords(LinkInline link) => link.ReplaceBy(new ContainerInline(), copyChildren: true);
}
