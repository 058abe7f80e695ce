using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Accounts;

public sealed class GuessingTests(Portals portals)
{
    private static readonly (string, string)[] OtherFields = [("Password", "a longer phrase"), ("Repeated", "a longer phrase")];

    [Theory]
    [InlineData("/account", "Current")]
    [InlineData("/account/authenticator", "Current")]
    [InlineData("/account/authenticator/set-up", "Code")]
    [InlineData("/account/work-accounts", "Current")]
    public async Task Five_wrong_guesses_on_any_form_lock_the_account(string form, string field)
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Unattended");
        var visitor = await portal.SignInAsync(account);
        await visitor.PostAsync("/account/authenticator", ("Current", TestPortal.Password), ("Step", "SetUp"));

        for (var attempt = 1; attempt <= 5; attempt++)
        {
            var answer = await visitor.PostAsync(form, [(field, "wrong"), .. OtherFields]);
            Assert.Contains(attempt < 5 ? "is not" : "locked until", answer.Errors);
        }

        Assert.Contains("locked until", (await visitor.PostAsync("/account", [("Current", TestPortal.Password), .. OtherFields])).Errors);
        Assert.Equal("/sign-in", (await new Visitor(portal).TrySignInAsync(account)).Path);
    }

    [Fact]
    public async Task A_right_password_clears_the_count()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var account = await portal.AddAccountAsync("Clumsy");

        for (var round = 0; round < 2; round++)
        {
            for (var attempt = 0; attempt < 4; attempt++)
            {
                Assert.IsType<AccountRefusal.WrongPassword>(await GuessAsync(portal, account, "wrong"));
            }

            Assert.Null(await GuessAsync(portal, account, TestPortal.Password));
        }
    }

    [Theory, BothDatabases]
    public async Task Guesses_sent_at_once_are_all_counted(Database database)
    {
        var portal = await portals.OnAsync(database);
        var account = await portal.AddAccountAsync("Guessed");

        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(() => GuessAsync(portal, account, "wrong"))));

        Assert.Equal(4, answers.OfType<AccountRefusal.WrongPassword>().Count());
        Assert.Equal(4, answers.OfType<AccountRefusal.Locked>().Count());
    }

    private static Task<Refusal?> GuessAsync(TestPortal portal, Account account, string password) =>
        portal.RunAsync(null, (Guesses guesses) => guesses.CheckPasswordAsync(Copy(account), password));

    /// <summary>Each request has its own copy of the account.</summary>
    private static Account Copy(Account account) => new() { Id = account.Id, Name = account.Name, SecurityStamp = account.SecurityStamp };
}
