using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Crc.Data.Letters;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;
using Crc.Portal.Mail;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Storage;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Mail;

public sealed class OutboxTests : IDisposable
{
    private const string Newcomer = "newcomer@example.org";

    private readonly TestMailServer server = new();
    private readonly TestClock clock = new();
    private readonly ScratchFolder folder = new();

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
    }

    [Theory, BothDatabases]
    public async Task A_failed_invitation_is_kept_without_its_link_showing_and_goes_once_after_a_restart(Database database)
    {
        var settings = await CreateSettingsAsync(database);
        string token;
        await using (var first = await OpenAsync(settings))
        {
            server.RejectsLinks = true;
            var administrator = await SignInAdministratorAsync(first);
            token = await InviteAsync(administrator, Newcomer);

            var page = await administrator.GetAsync("/admin/mail");
            Assert.Contains($"{Newcomer} Invitation The mail server refused the e-mail. It answered: 554 suspicious link", page.Text);
            Assert.DoesNotContain(token, page.Body);
            Assert.DoesNotContain(token, JsonSerializer.Serialize(await first.DumpAsync()));
            Assert.DoesNotContain(token, Encoding.Latin1.GetString((await ListAsync(first)).Single().SealedText!));
        }

        server.RejectsLinks = false;
        await using var second = await OpenAsync(settings);
        await RetryAfterAsync(second, TimeSpan.FromMinutes(2), nodes: 3);
        await Eventually.TrueAsync(async () => await ListAsync(second) is []);

        Assert.Contains($"/invitations/{token}", Assert.Single(server.Messages).TextBody);
    }

    [Theory, BothDatabases]
    public async Task A_letter_is_given_up_when_its_link_stops_working_or_its_time_is_over(Database database)
    {
        await using var portal = await OpenAsync(await CreateSettingsAsync(database));
        var administrator = await SignInAdministratorAsync(portal);
        var forgetful = await portal.AddAccountAsync("Forgetful");
        async Task<List<LetterKind>> ListWaitingAsync() =>
            [.. (await ListAsync(portal)).Where(letter => letter.SealedText is not null).Select(letter => letter.Kind).Order()];

        server.RejectsMail = true;
        await InviteAsync(administrator, Newcomer);
        await InviteAsync(administrator, Newcomer);
        await administrator.PostAsync($"/admin/accounts/{forgetful.Id}/reset-password");

        await RetryAfterAsync(portal, TimeSpan.FromMinutes(2));
        Assert.Equal([LetterKind.Invitation, LetterKind.PasswordReset], await ListWaitingAsync());

        await RetryAfterAsync(portal, TimeSpan.FromHours(25));
        Assert.Equal([LetterKind.Invitation], await ListWaitingAsync());

        server.RejectsMail = false;
        await RetryAfterAsync(portal, TimeSpan.FromDays(3));
        Assert.Empty(await ListWaitingAsync());
        Assert.Equal(3, (await ListAsync(portal)).Count);

        await RetryAfterAsync(portal, TimeSpan.FromDays(27));
        Assert.Empty(await ListAsync(portal));
        Assert.Empty(server.Messages);
    }

    [Fact]
    public async Task An_administrator_tests_the_server_and_hurries_what_waits_and_a_wrong_address_holds_up_nobody()
    {
        await using var portal = await OpenAsync(await CreateSettingsAsync(Database.Sqlite));
        var administrator = await SignInAdministratorAsync(portal);
        var page = await (await administrator.GetAsync("/admin/accounts")).FollowAsync("Outgoing e-mail");

        server.RejectsMail = true;
        Assert.Contains("It answered: 550 no", (await page.SubmitAsync("Send a test e-mail")).Errors);
        Assert.Empty(await ListAsync(portal));
        await InviteAsync(administrator, Newcomer);

        server.RejectsMail = false;
        page = await page.SubmitAsync("Send a test e-mail", ("Email", "outside@example.org"));
        Assert.Contains("has accepted the test for outside@example.org", page.Text);
        await page.SubmitAsync("Try again now");
        await RetryAfterAsync(portal, TimeSpan.Zero);
        await Eventually.TrueAsync(async () => await ListAsync(portal) is []);

        server.UnknownMailbox = "gone@example.org";
        var notice = new Letter(LetterKind.StudyNotice, [server.UnknownMailbox, Newcomer], () => new("A study's title", "News"));
        Assert.False(await portal.Services.GetRequiredService<Mailer>().TrySendAsync(notice));

        string[] subjects = ["A test from CRC Portal", "Your invitation to CRC Portal", "A study's title"];
        Assert.Equal(subjects, server.Messages.Select(message => message.Subject));
        page = await administrator.GetAsync("/admin/mail");
        Assert.Contains("gone@example.org Notice about a study The mail server refused this address.", page.Text);
        Assert.Contains("It will not be tried again.", page.Text);
        Assert.DoesNotContain("A study's title", page.Text);
        Assert.DoesNotContain(Newcomer, page.Text);
    }

    private static async Task<Visitor> SignInAdministratorAsync(TestPortal portal) =>
        await portal.SignInAsync(await portal.AddAccountAsync("Test Administrator", isAdministrator: true));

    /// <returns>The token in the link that the sender is shown.</returns>
    private static async Task<string> InviteAsync(Visitor administrator, string email)
    {
        var page = await administrator.PostAsync("/admin/accounts/invite", ("Email", email));
        Assert.Contains("The e-mail could not be sent.", page.Text);
        return Regex.Match(page.Body, @"/invitations/([\w-]{43})").Groups[1].Value;
    }

    private static Task<List<UnsentLetter>> ListAsync(TestPortal portal) => portal.QueryAsync(db => db.UnsentLetters.ToListAsync());

    private async Task<PortalSettings> CreateSettingsAsync(Database database) =>
        new(folder.Path, TestPortal.AnyPort) { Database = database == Database.Postgres ? await TestPostgres.CreateDatabaseAsync() : null };

    private async Task<TestPortal> OpenAsync(PortalSettings settings)
    {
        var app = await PortalHost.CreateAsync(settings, builder =>
        {
            server.Configure(builder);
            clock.Configure(builder);
        });
        await app.StartAsync();
        return new TestPortal(app, folder: null);
    }

    private Task RetryAfterAsync(TestPortal portal, TimeSpan time, int nodes = 1)
    {
        clock.Advance(time);
        var housekeeping = portal.Services.GetRequiredService<Housekeeping>();
        return Task.WhenAll(Enumerable.Range(0, nodes).Select(_ => housekeeping.RetryLettersAsync(CancellationToken.None)));
    }
}
