using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Help;

/// <param name="Back">The page that the reader came from, if it is known.</param>
internal sealed record GuidesPage(IReadOnlyList<Guide> Guides, string? Back);

/// <param name="Back">The page that the reader came from, if it is known.</param>
internal sealed record GuidePage(Guide Guide, string? Back);

/// <summary>The manual. It is open to everyone, because those who cannot sign in need it too.</summary>
[AllowAnonymous]
[Route("help")]
internal sealed class HelpController : PortalController
{
    [HttpGet]
    public IActionResult Index(string? back) =>
        View(new GuidesPage([.. Guide.Names.Select(name => Guide.Find(name, Language.Current)!)], KeepIfLocal(back)));

    [HttpGet("{guide}")]
    public IActionResult Show(string guide, string? back) =>
        Guide.Find(guide, Language.Current) is { } found ? View(new GuidePage(found, KeepIfLocal(back))) : NotFound();

    [HttpGet("images/{image}")]
    public IActionResult Picture(string image) => Guide.FindImage(image) is { } file ? File(file, "image/png") : NotFound();

    private string? KeepIfLocal(string? address) => Url.IsLocalUrl(address) ? address : null;
}
