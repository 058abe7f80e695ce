using System.ComponentModel.DataAnnotations;
using Crc.Data.Accounts;
using Crc.Data.Letters;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Accounts;
using Crc.Portal.Features.Shared;
using Crc.Portal.Mail;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Letters;

internal sealed class TestLetterForm
{
    [Display(Name = "E-mail address")]
    [Required(ErrorMessage = "Enter an e-mail address.")]
    [MailAddress]
    public string Email { get; set; } = "";

    [BindNever]
    [ValidateNever]
    public IReadOnlyList<UnsentLetter> Unsent { get; set; } = [];
}

/// <summary>Shows an administrator which letters did not go and why, but never what they say.</summary>
[Route("admin/mail")]
[Authorize(AccessSetup.Administrators)]
internal sealed class LettersController(PortalDb db, MailServer server, Outbox outbox, PortalAddress address, Actor actor)
    : PortalController
{
    private const int MaxListed = 200;

    [HttpGet]
    public Task<IActionResult> Letters() => ShowAsync(new TestLetterForm { Email = actor.Account!.Email! });

    [HttpPost]
    public async Task<IActionResult> SendTest(TestLetterForm form)
    {
        if (!ModelState.IsValid || !server.IsSetUp)
        {
            return await ShowAsync(form);
        }

        var text = new LetterText(
            T("A test from CRC Portal"), T($"This is a test of the e-mail settings of {address.LinkTo("/")}. You need do nothing."));
        if ((await server.SendAsync([form.Email], text)).Values.FirstOrDefault() is { } failure)
        {
            Reject(new WordedRefusal(failure.InWords()));
            return await ShowAsync(form);
        }

        Notify(T($"The mail server has accepted the test for {form.Email}. Check that it arrives."));
        return RedirectToAction(nameof(Letters));
    }

    [HttpPost("retry")]
    public async Task<IActionResult> Retry()
    {
        await outbox.HurryAsync();
        Notify(T("The waiting e-mails will be tried again within a minute."));
        return RedirectToAction(nameof(Letters));
    }

    private async Task<IActionResult> ShowAsync(TestLetterForm form)
    {
        form.Unsent = await db.UnsentLetters.OrderByDescending(letter => letter.CreatedAt).Take(MaxListed).ToListAsync();
        return View(nameof(Letters), form);
    }
}
