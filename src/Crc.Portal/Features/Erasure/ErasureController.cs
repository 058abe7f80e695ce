using System.ComponentModel.DataAnnotations;
using Crc.Data.Closing;
using Crc.Portal.Access;
using Crc.Portal.Features.Submissions;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Erasure;

internal sealed class ErasureSearch
{
    [Display(Name = "The person's reference", Description = "As in the list that was submitted. If it had no references, give the row.")]
    [Required(ErrorMessage = "Enter the reference.")]
    public string Reference { get; set; } = "";
}

/// <summary>For a client who asks to be left out. The search is posted, because a reference must not be in an address.</summary>
[Route(AgencyRoute + "/erase")]
[Requires(Permission.Submit)]
internal sealed class ErasureController(PersonErasure erasure) : AgencyController
{
    [HttpGet]
    public IActionResult Search() => View(new ErasureSearch());

    [HttpPost]
    public async Task<IActionResult> Search(ErasureSearch search)
    {
        if (!ModelState.IsValid)
        {
            return View(search);
        }

        var found = await erasure.FindAsync(Study, Agency, search.Reference.Trim());
        if (found.IsRefused)
        {
            Reject(found.Refusal, nameof(search.Reference));
            return View(search);
        }

        return View("Confirm", found.Value);
    }

    [HttpPost("{submissionId:guid}")]
    public async Task<IActionResult> Erase(Guid submissionId, int[] rows)
    {
        var refusal = await erasure.EraseAsync(Study, Agency, submissionId, rows);
        Notify(refusal, T("The person is erased. Leave them out of any list that you submit later."));
        return RedirectToAgency(refusal is null ? "" : "erase");
    }
}
