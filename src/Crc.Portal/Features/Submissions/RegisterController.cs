using System.ComponentModel.DataAnnotations;
using Crc.Data.Import.Lists;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Submissions;

internal sealed class EntryForm
{
    public Guid Id { get; set; } = Guid.CreateVersion7();

    /// <summary>The key of each value's column, so that a change of settings or language meanwhile cannot shift the values.</summary>
    public List<string> Headings { get; set; } = [];

    public List<string?> Values { get; set; } = [];

    [Display(Name = "Some required details are not known")]
    public bool AllowsBlanks { get; set; }

    public string? FindValue(RequestedColumn column) => Values.ElementAtOrDefault(Headings.IndexOf(column.Key));
}

internal sealed record RegisterPage(ListRequest Request, IReadOnlyList<RegisterEntry> Entries, EntryForm Form);

/// <summary>Typing records in one at a time, from a paper register.</summary>
[Route(AgencyRoute + "/register")]
[Requires(Permission.Submit)]
internal sealed class RegisterController(Collections collections, TypedRegister register) : AgencyController
{
    [HttpGet]
    public Task<IActionResult> Register() => ShowAsync(new EntryForm());

    [HttpPost]
    public async Task<IActionResult> Add([Bind(Prefix = nameof(RegisterPage.Form))] EntryForm form)
    {
        var request = await collections.RequestAsync(Study);
        var entry = TypedEntry.Read(request, [.. request.Columns.Select(form.FindValue)], form.AllowsBlanks, form.Id);
        foreach (var (column, refusal) in entry.Problems)
        {
            Reject(refusal, column is null ? "" : $"Form.Values[{column}]");
        }

        if (entry.Record is null || !ModelState.IsValid)
        {
            return await ShowAsync(form);
        }

        await register.AddAsync(Study, Agency, form.Id, entry.Record);
        Notify(T("The record is added. Type the next one, or check and submit when you have finished."));
        return RedirectToAgency("register");
    }

    [HttpPost("{recordId:guid}/remove")]
    public async Task<IActionResult> Remove(Guid recordId)
    {
        await register.RemoveAsync(Agency, recordId);
        Notify(T("The record is removed here. If it had been submitted, submit again to take it out of the study."));
        return RedirectToAgency("register");
    }

    [HttpPost("check")]
    public async Task<IActionResult> Check()
    {
        var upload = await register.StartUploadAsync(Study, Agency);
        if (upload.IsRefused)
        {
            Notify(upload.Refusal);
        }

        return RedirectToAgency(upload.IsRefused ? "register" : $"uploads/{upload.Value}/check");
    }

    private async Task<IActionResult> ShowAsync(EntryForm form) =>
        View(nameof(Register), new RegisterPage(await collections.RequestAsync(Study), await register.ShowAsync(Study, Agency), form));
}
