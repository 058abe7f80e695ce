using System.ComponentModel.DataAnnotations;
using Crc.Portal.Features.Closing;
using Crc.Portal.Hosting;
using Crc.Portal.Localization;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Mail;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Localization;

public sealed class PortalLanguageTests(Portals portals)
{
    private static readonly Language French = TestLanguage.French("""
        msgid "Enter your e-mail address."
        msgstr "Saisissez votre adresse."

        msgid "Enter one e-mail address, like name@example.org."
        msgstr "Saisissez une seule adresse."

        msgid "Choose a new password for CRC Portal"
        msgstr "Nouveau mot de passe"

        msgid "A required field is empty. Fill it in."
        msgstr "Un champ est vide."

        msgid "{0}: this value is not accepted. Check it and enter it again."
        msgstr "{0} : valeur refusée."

        msgid "Day"
        msgstr "Jour"
        """);

    [Fact]
    public async Task Pages_forms_and_queued_mail_are_in_the_installations_language()
    {
        using var mail = new TestMailServer();
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, mail.Configure, settings => settings with { Language = French });
        var account = await portal.AddAccountAsync("Forgetful");
        var form = await new Visitor(portal).GetAsync("/password/forgotten");

        Assert.Equal("fr", form.Document.DocumentElement.GetAttribute("lang"));
        Assert.Contains("Saisissez votre adresse.", (await form.SubmitAsync("Send the link", ("Email", ""))).Errors);
        Assert.Contains("Saisissez une seule adresse.", (await form.SubmitAsync("Send the link", ("Email", "nobody"))).Errors);

        await form.SubmitAsync("Send the link", ("Email", account.Email!));
        await Eventually.TrueAsync(() => !mail.Messages.IsEmpty);
        Assert.Equal("Nouveau mot de passe", Assert.Single(mail.Messages).Subject);
    }

    [Fact]
    public async Task Housekeeping_runs_in_the_installations_language()
    {
        Language? seen = null;
        RetentionKeeper CreateKeeper(IServiceProvider services)
        {
            seen = Language.Current;
            return ActivatorUtilities.CreateInstance<RetentionKeeper>(services);
        }

        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, builder => builder.Services.AddScoped(CreateKeeper), settings => settings with { Language = French });

        await portal.Services.GetRequiredService<Housekeeping>().TidyAsync();

        Assert.Same(French, seen);
    }

    [Fact]
    public async Task A_rule_that_has_no_message_of_its_own_is_still_translated()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var page = new ActionContext(new DefaultHttpContext { RequestServices = portal.Services }, new(), new());
        using var _ = French.Use();

        portal.Services.GetRequiredService<IObjectModelValidator>().Validate(page, null, "", new BareForm());

        Assert.Equal("Un champ est vide.", Assert.Single(page.ModelState[nameof(BareForm.Name)]!.Errors).ErrorMessage);
        Assert.Equal("Jour : valeur refusée.", Assert.Single(page.ModelState[nameof(BareForm.Day)]!.Errors).ErrorMessage);
    }

    private sealed class BareForm
    {
        public string Name { get; init; } = null!;

        [Display(Name = "Day")]
        [EnumDataType(typeof(DayOfWeek))]
        public DayOfWeek Day { get; init; } = (DayOfWeek)99;
    }
}
