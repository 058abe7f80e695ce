using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Crc.Data.Linkage;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Storage;

public sealed class ReleasedDataTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory, BothDatabases]
    public async Task What_version_0_1_stored_opens_on_every_page(Database database)
    {
        await using var portal = await ReleasedBackup.RestoreAsync(ReleasedBackup.ThreeStudies, database, scratch);
        var account = await portal.QueryAsync(db => db.Users.SingleAsync(row => row.Email == "coordinator@example.org"));
        var clinic = await portal.QueryAsync(db =>
            db.Memberships.Include(row => row.Account).SingleAsync(row => row.Agency!.Code == "Clinic"));

        var pages = await OpenEveryPageAsync(await portal.SignInAsync(account));
        pages.AddRange(await OpenEveryPageAsync(await portal.SignInAsync(clinic.Account)));

        Assert.All(pages, page => Assert.True(page.Status == HttpStatusCode.OK, $"{page.Path} answered {page.Status}."));
        string[] stored =
        [
            "An estimated 2,297 people", "The paper's model.", "An invented survey.", "Zelterman", "If there are 500 people",
            "Bayesian latent classes: the posterior", "Zabriskie", "Version 1",
        ];
        Assert.All(stored, text => Assert.Contains(pages, page => page.Text.Contains(text)));
    }

    [Theory, BothDatabases]
    public async Task Its_lists_decisions_and_corrections_link_as_they_did(Database database)
    {
        await using var portal = await ReleasedBackup.RestoreAsync(ReleasedBackup.ThreeStudies, database, scratch);
        var decision = await portal.QueryAsync(db => db.Decisions.Include(row => row.DecidedBy).FirstAsync());
        var study = await portal.QueryAsync(db => db.Studies.SingleAsync(row => row.Id == decision.StudyId));
        var before = await portal.RunAsync(null, (LinkageRuns runs) => runs.NewestFirst(study.Id).FirstAsync());

        var after = await portal.LinkAsync(new TestStudy(study, decision.DecidedBy, []), before.Summary.Method);

        Assert.Equal((before.Summary.People, before.Summary.Overlapping), (after.Summary.People, after.Summary.Overlapping));
        Assert.Equal((2, 0), (after.Sources.Corrections, after.Sources.IdleDecisions));
    }

    // A property that was renamed would be read as its default, and no page would fail.
    [Theory]
    [InlineData(ReleasedBackup.ThreeStudies)]
    [InlineData(ReleasedBackup.EveryKind)]
    public async Task No_member_of_its_stored_JSON_is_lost_in_reading(string backup)
    {
        await using var portal = await ReleasedBackup.RestoreAsync(backup, Database.Sqlite, scratch);
        var model = await portal.QueryAsync(db => Task.FromResult(db.Model));
        var columns =
            from table in model.GetEntityTypes()
            from column in table.GetProperties()
            let converter = column.GetValueConverter()
            where converter is { ModelClrType.IsValueType: false } && converter.ProviderClrType == typeof(string)
            select (Table: table.GetTableName(), Converter: converter, column.Name);

        Assert.Contains(columns, column => column.Name == "Findings");
        foreach (var (table, converter, name) in columns)
        {
            var query = $"""SELECT "{name}" FROM "{table}" WHERE "{name}" IS NOT NULL""";
            foreach (var json in await portal.QueryAsync(db => db.Database.SqlQueryRaw<string>(query).ToListAsync()))
            {
                var rewritten = (string)converter.ConvertToProvider(converter.ConvertFromProvider(json))!;
                var lost = json == rewritten ? [] : Contents(name, json).Except(Contents(name, rewritten)).ToList();
                Assert.True(lost is [], $"{table}.{name} lost {string.Join(" | ", lost.Take(10))}");
            }
        }
    }

    /// <summary>An analysis is given a new shape as it is read, so its numbers and sentences need only survive somewhere in it.</summary>
    private static IEnumerable<string> Contents(string column, string json) => column is "Findings" or "Gist"
        ? JsonLeaves.Leaves(JsonNode.Parse(json)).Where(IsNumberOrSentence).Select(JsonLeaves.Write)
        : JsonLeaves.WithPaths(JsonNode.Parse(json));

    /// <summary>Allowances and standard populations were stored as a few fixed phrases, which are read as what they stood for.</summary>
    private static bool IsNumberOrSentence(JsonNode leaf) => leaf.GetValueKind() == JsonValueKind.Number
        || ($"{leaf}".Contains(' ') && !Regex.IsMatch(leaf.GetPath(), @"\.recommendedAllowances\[|\.prevalence\..*standard"));

    private static async Task<List<Page>> OpenEveryPageAsync(Visitor visitor)
    {
        var pages = new List<Page> { await visitor.GetAsync("/") };
        var seen = new HashSet<string>();
        for (var index = 0; index < pages.Count; index++)
        {
            var links = pages[index].Document.QuerySelectorAll("a[href^='/studies/']").Select(link => link.GetAttribute("href")!);
            foreach (var link in links.Where(link => !link.Contains("/audit") && seen.Add(link)))
            {
                pages.Add(await visitor.GetAsync(link));
            }
        }

        return pages;
    }
}
