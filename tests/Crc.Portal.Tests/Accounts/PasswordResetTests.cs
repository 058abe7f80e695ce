using System.Net;
using Crc.Portal.Hosting;
using Crc.Portal.Tests.Commands;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Mail;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Accounts;

public sealed class PasswordResetTests(Portals portals)
{
    private const string NewPassword = "a quite new phrase";

    [Fact]
    public async Task A_forgotten_password_is_reset_by_mail_without_telling_who_has_an_account()
    {
        using var mail = new TestMailServer();
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, mail.Configure, settings => settings with { PublicUrl = new("https://crc.example.org") });
        var account = await portal.AddAccountAsync("Forgetful");
        var other = await portal.AddAccountAsync("Other");
        var signedIn = await portal.SignInAsync(account);
        var visitor = new Visitor(portal) { Headers = { ["Host"] = "forged.example" } };
        var form = await (await visitor.GetAsync("/sign-in")).FollowAsync("Forgotten your password?");

        var answers = new HashSet<string>();
        foreach (var email in new[] { "nobody@example.org", account.Email!, account.Email!, other.Email! })
        {
            answers.Add((await form.SubmitAsync("Send the link", ("Email", email))).Text);
        }

        await Eventually.TrueAsync(() => mail.Messages.Any(letter => $"{letter.To}" == other.Email));
        Assert.Contains("If that address has an account", Assert.Single(answers));
        Assert.Equal([account.Email, other.Email], mail.Messages.Select(letter => $"{letter.To}"));

        var link = new Uri(mail.Messages.First().TextBody!.Split('\n')[1].Trim());
        Assert.Equal("https://crc.example.org", link.GetLeftPart(UriPartial.Authority));
        await ResetAsync(visitor, link.AbsolutePath);

        Assert.Equal("/sign-in", (await signedIn.GetAsync("/")).Path);
        Assert.Equal(HttpStatusCode.NotFound, (await visitor.GetAsync(link.AbsolutePath)).Status);
        Assert.Equal("/", (await visitor.TrySignInAsync(account, NewPassword)).Path);
        Assert.Contains("has been reset", mail.Messages.Last().TextBody);
    }

    [Theory, BothDatabases]
    public async Task An_administrators_link_lasts_a_day_and_shows_in_the_trail_of_the_accounts_studies(Database database)
    {
        var clock = new TestClock();
        await using var portal = await TestPortal.StartAsync(database, clock.Configure);
        var study = await portal.AddStudyAsync();
        var administrator = await portal.AddAccountAsync("Administrator", isAdministrator: true);
        async Task<string> LinkAsync()
        {
            var page = await (await portal.SignInAsync(administrator)).GetAsync($"/admin/accounts/{study.Coordinator.Id}");
            return (await page.SubmitAsync("Make a link")).TextOf(".link-to-copy");
        }

        var visitor = new Visitor(portal);
        var lapsed = await LinkAsync();
        clock.Advance(TimeSpan.FromHours(24.1));
        Assert.Contains("no longer works", (await visitor.GetAsync(lapsed)).Text);

        await ResetAsync(visitor, await LinkAsync());
        await visitor.TrySignInAsync(study.Coordinator, NewPassword);
        Assert.Contains("Administrator Made a link to reset", (await visitor.GetAsync(study.PathTo("audit"))).Text);
    }

    [Fact]
    public async Task Whoever_runs_the_server_can_let_the_only_administrator_back_in()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Administrator", isAdministrator: true);
        Task<CommandRun> RecoverAsync(string email) =>
            CommandRun.OfAsync("serve", "--data", portal.Settings.DataFolder, "--public-url", $"{portal.Address}", "--recover", email);

        Assert.Contains("No active account", (await RecoverAsync("nobody@example.org")).Error);
        await ResetAsync(new Visitor(portal), (await RecoverAsync(account.Email!)).Output.Split(' ')[^1].Trim());

        Assert.Equal("/", (await new Visitor(portal).TrySignInAsync(account, NewPassword)).Path);
    }

    [Theory]
    [InlineData("Password1234!")]
    [InlineData("qwertyuiop2025")]
    [InlineData("abababababab")]
    public async Task A_password_that_is_only_long_is_turned_down(string password)
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var visitor = await portal.SignInAsync(await portal.AddAccountAsync("Hasty"));

        var page = await visitor.PostAsync("/account", ("Current", TestPortal.Password), ("Password", password), ("Repeated", password));

        Assert.Contains("easy to guess", page.Errors);
    }

    [Fact]
    public async Task A_password_on_the_installations_list_of_breached_ones_is_turned_down()
    {
        using var scratch = new ScratchFolder();
        Dictionary<string, string> variables = new() { ["CRC_BREACHED_PASSWORDS"] = scratch.Write("list", "a\r\nmanchesterunited\r\n") };
        await using var portal = await TestPortal.StartAsync(
            Database.Sqlite, change: usual => new SettingVariables(variables.GetValueOrDefault).ApplyTo(usual).Value);
        var form = await (await portal.SignInAsync(await portal.AddAccountAsync("Fan"))).GetAsync("/account");
        Task<Page> ChooseAsync(string password) =>
            form.SubmitAsync("Change the password", ("Current", TestPortal.Password), ("Password", password), ("Repeated", password));

        Assert.Contains("easy to guess", (await ChooseAsync("ManchesterUnited")).Errors);
        Assert.Empty((await ChooseAsync("manchester in the rain")).Errors);
    }

    private static async Task ResetAsync(Visitor visitor, string link) =>
        await (await visitor.GetAsync(link)).SubmitAsync("Change the password", ("Password", NewPassword), ("Repeated", NewPassword));
}
