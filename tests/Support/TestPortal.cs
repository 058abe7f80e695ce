using Crc.Analysis.Identifiers;
using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Tests.Support;

/// <summary>A real portal on a loopback port, with its own empty database.</summary>
/// <param name="folder">Null when the installation is someone else's to clear away.</param>
internal sealed class TestPortal(WebApplication app, ScratchFolder? folder) : IAsyncDisposable
{
    public const string Password = "correct horse battery";
    public const string AnyPort = "http://127.0.0.1:0";

    public Uri Address => new(app.Urls.Single());

    public PortalSettings Settings => app.Services.GetRequiredService<PortalSettings>();

    public IServiceProvider Services => app.Services;

    public static async Task<TestPortal> StartAsync(
        Database database, Action<WebApplicationBuilder>? adjust = null, Func<PortalSettings, PortalSettings>? change = null)
    {
        var postgres = database == Database.Postgres ? await TestPostgres.CreateDatabaseAsync() : null;
        var folder = new ScratchFolder();

        // All tests come from one address, so one's wrong passwords would otherwise count against another.
        var settings = new PortalSettings(folder.Path, AnyPort) { Database = postgres, FailedSignInsPerMinute = 10_000 };
        var app = await CreateAsync(change?.Invoke(settings) ?? settings, adjust);
        await app.StartAsync();
        return new TestPortal(app, folder);
    }

    /// <summary>Opens an installation that outlasts this object.</summary>
    /// <param name="serves">False to only set up and inspect data, while another process serves pages and runs jobs.</param>
    public static async Task<TestPortal> OpenAsync(PortalSettings settings, bool serves = true)
    {
        var app = await CreateAsync(settings, null);
        await (serves ? app.StartAsync() : Task.CompletedTask);
        return new TestPortal(app, null);
    }

    /// <summary>Calls an operation in a scope of its own, as a request would.</summary>
    public async Task<TResult> RunAsync<TService, TResult>(Account? actor, Func<TService, Task<TResult>> operation)
        where TService : notnull
    {
        await using var scope = Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<PortalDb>();
        scope.ServiceProvider.GetRequiredService<Actor>().Account = actor is null ? null : await db.Users.FindAsync(actor.Id);
        return await operation(scope.ServiceProvider.GetRequiredService<TService>());
    }

    public Task<TResult> QueryAsync<TResult>(Func<PortalDb, Task<TResult>> query) => RunAsync(null, query);

    public Task<Account> AddAccountAsync(string name, bool isAdministrator = false, bool mayCreateStudies = false) =>
        RunAsync(null, async (UserManager<Account> accounts) =>
        {
            var email = $"{Guid.NewGuid():N}"[..10] + "@example.org";
            var account = new Account { Name = name, Email = email, UserName = email };
            account.IsAdministrator = isAdministrator;
            account.MayCreateStudies = mayCreateStudies;
            Assert.True((await accounts.CreateAsync(account, Password)).Succeeded);
            return account;
        });

    /// <summary>A study of the year 2025 with a coordinator, and an agency with a contact for each of the codes.</summary>
    public async Task<TestStudy> AddStudyAsync(
        IdentifierScheme? identifiers = null, StudySource source = StudySource.Lists, params string[] agencies)
    {
        var coordinator = await AddAccountAsync("Test Coordinator", mayCreateStudies: true);
        var definition = new StudyDefinition("Test study", "People invented for a test.", "Testshire")
        {
            PeriodStart = new DateOnly(2025, 1, 1),
            PeriodEnd = new DateOnly(2025, 12, 31),
            Population = 100_000,
        };
        var study = await RunAsync(
            coordinator,
            (StudyDefinitions studies) => studies.CreateAsync(definition, source, identifiers ?? IdentifierPreset.Names.Scheme));

        var members = new List<TestAgency>();
        foreach (var code in agencies)
        {
            var agency = await RunAsync(coordinator, (StudyTeam team) => team.AddAgencyAsync(study, $"Agency {code}", code, null));
            members.Add(new TestAgency(agency.Value, await AddMemberAsync(study, StudyRole.AgencyContact, agency.Value)));
        }

        return new TestStudy(study, coordinator, members);
    }

    public async Task<Account> AddMemberAsync(Study study, StudyRole role, Agency? agency = null)
    {
        var account = await AddAccountAsync($"Test {role.Name()}");
        await QueryAsync(db =>
        {
            db.Memberships.Add(new Membership { StudyId = study.Id, AccountId = account.Id, Role = role, AgencyId = agency?.Id });
            return db.SaveChangesAsync();
        });
        return account;
    }

    public async ValueTask DisposeAsync()
    {
        await (app.Lifetime.ApplicationStarted.IsCancellationRequested ? app.StopAsync() : Task.CompletedTask);
        await app.DisposeAsync();
        folder?.Dispose();
    }

    private static Task<WebApplication> CreateAsync(PortalSettings settings, Action<WebApplicationBuilder>? adjust) =>
        PortalHost.CreateAsync(settings, builder =>
        {
            // Hashing is slow on purpose, and the tests sign in hundreds of times.
            builder.Services.Configure<PasswordHasherOptions>(hasher => hasher.IterationCount = 1);
            builder.Services.Configure<MvcOptions>(mvc => mvc.Filters.Add(new ViewNames()));
            adjust?.Invoke(builder);
        });
}

internal sealed record TestAgency(Agency Agency, Account Contact);

internal sealed record TestStudy(Study Study, Account Coordinator, IReadOnlyList<TestAgency> Agencies)
{
    public Guid Id => Study.Id;

    public string PathTo(string page = "") => $"/studies/{Id}/{page}".TrimEnd('/');
}
