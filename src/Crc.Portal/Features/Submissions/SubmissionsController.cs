using System.ComponentModel.DataAnnotations;
using Crc.Data.Import.Files;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Submissions;

internal sealed class UploadForm
{
    [Display(Name = "The file", Description = "An Excel workbook (.xlsx, .xls) or a CSV file, just as it was exported. Up to 100 MB.")]
    [Required(ErrorMessage = "Choose the file that holds the list.")]
    public IFormFile? File { get; set; }
}

/// <param name="Versions">The newest first.</param>
internal sealed record AgencyPage(CollectionSettings Settings, IReadOnlyList<Submission> Versions, Guid? UnfinishedUpload, int TypedRecords)
{
    public UploadForm Form { get; } = new();

    public Submission? Current => Versions is [{ Status: SubmissionStatus.Current } current, ..] ? current : null;
}

/// <summary>An agency's own page: where its list stands, and where it uploads one.</summary>
[Route(AgencyRoute)]
[Requires(Permission.Submit)]
internal sealed class SubmissionsController(Collections collections, ListSubmissions submissions, Uploads uploads, TypedRegister register)
    : AgencyController
{
    [HttpGet]
    public async Task<IActionResult> Home() => View(nameof(Home), new AgencyPage(
        await collections.SettingsAsync(Study),
        await submissions.VersionsAsync(Agency),
        await uploads.UnfinishedAsync(Agency),
        await register.CountAsync(Agency)));

    [HttpPost]
    [AcceptsFile]
    public async Task<IActionResult> Upload([Bind(Prefix = nameof(AgencyPage.Form))] UploadForm form, [FromServices] ReadingTurns turns)
    {
        if (form.File is not { } file)
        {
            return await Home();
        }

        using var turn = await turns.WaitAsync(file.Length, HttpContext.RequestAborted);
        await using var stream = file.OpenReadStream();
        var content = await UserFile.LoadAsync(stream, HttpContext.RequestAborted);
        var headings = (await collections.RequestAsync(Study)).TemplateHeadings();
        var upload = content.Refusal ?? await uploads.StartAsync(Study, Agency, CellText.Tidy(file.FileName), content.Value, headings);
        if (upload.IsRefused)
        {
            Reject(upload.Refusal, $"{nameof(AgencyPage.Form)}.{nameof(form.File)}");
            return await Home();
        }

        return RedirectToAgency($"uploads/{upload.Value}/columns");
    }
}
