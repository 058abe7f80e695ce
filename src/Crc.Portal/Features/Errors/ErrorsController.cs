using Crc.Data.Import.Files;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Errors;

internal sealed record ErrorPage(string Title, string Explanation);

/// <summary>Gives every bare error status a page that says what to do next.</summary>
[AllowAnonymous]
[IgnoreAntiforgeryToken]
internal sealed class ErrorsController(DiskWatch disk) : PortalController
{
    private const int MaxFileMegabytes = FileLimits.MaxBytes / (1024 * 1024);

    [Route("error")]
    public IActionResult Show()
    {
        var failure = HttpContext.Features.Get<IExceptionHandlerFeature>()?.Error;
        var isDiskFull = failure is not null && disk.Explains(failure);
        Response.StatusCode = isDiskFull || failure?.IsOutage() == true ? StatusCodes.Status503ServiceUnavailable : Status();
        if (Response.StatusCode is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            Response.Headers.RetryAfter = "60";
        }

        return View(Response.StatusCode switch
        {
            StatusCodes.Status400BadRequest => new ErrorPage(
                T("The form could not be accepted"),
                T("It was open for too long, or it arrived incomplete. Nothing was changed. Go back, reload the page and try again.")),
            StatusCodes.Status403Forbidden when HttpContext.Features.Get<StudyAccess>() is { Study.IsClosed: true } => new ErrorPage(
                T("This page is not open to you"),
                T("The study is closed, so its lists can no longer be seen, changed or linked. Its published reports remain.")),
            StatusCodes.Status403Forbidden => new ErrorPage(
                T("Your role does not allow this"),
                T("If you need this page, ask the study's coordinator or the portal's administrator.")),
            StatusCodes.Status413PayloadTooLarge => new ErrorPage(
                T("The file is too large"),
                T($"A file can be at most {MaxFileMegabytes} MB. Remove the columns that the study does not ask for, and try again.")),
            StatusCodes.Status429TooManyRequests => new ErrorPage(
                T("Too many attempts"),
                T("Nothing was changed. Wait a minute, then go back and try again.")),
            StatusCodes.Status503ServiceUnavailable when isDiskFull => new ErrorPage(
                T("The portal's disk is full"),
                Sentences(
                    T("Nothing can be saved until your administrator frees some space. Everything that was confirmed earlier is safe."),
                    ExplainResending())),
            StatusCodes.Status503ServiceUnavailable => new ErrorPage(
                T("The portal cannot reach its database"),
                Sentences(
                    T("Everything that was confirmed earlier is safe. Try again in a minute; if it lasts, tell your administrator."),
                    ExplainResending())),
            < StatusCodes.Status500InternalServerError => new ErrorPage(
                T("Page not found"),
                T("There is no such page, or it belongs to a study or agency that is not yours. Check the address.")),
            _ => new ErrorPage(
                T("The portal met a fault"),
                T("Everything that was confirmed earlier is safe. Try again; if it recurs, tell your administrator when it happened.")),
        });
    }

    /// <summary>A request that was sent here after failing brings its status along; someone who typed the address has none.</summary>
    private int Status() => Response.StatusCode == StatusCodes.Status200OK ? StatusCodes.Status404NotFound : Response.StatusCode;

    private string? ExplainResending() =>
        HttpMethods.IsPost(Request.Method) ? T("To keep what you typed, stay here, and reload to send it again.") : null;
}
