using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Analyses;

/// <summary>From rows under a member number, through real submission and linkage, to an estimate.</summary>
public sealed class LinkedAnalysisTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task One_list_of_dated_records_is_split_and_fitted_with_the_period_models(Database database)
    {
        // The table of ModelFitTests, for which R gives model C3 a total of 2,181.9 and a deviance of 9.358.
        string[] parts = ["2025-02-03,diagnosis", "2025-06-30,treatment", "2025-07-01,diagnosis", "2025-11-20,treatment"];
        var people = People(150, 52, 31, 161, 44, 4, 12, 40, 6, 7, 5, 29, 17, 2, 11);
        var rows = people.SelectMany(person => parts.Where((_, part) => person.IsOn(part)).Select(part => $"{person.Number},{part}"));
        var desk = await LinkedAsync(database, ("Plan", string.Join('\n', rows.Prepend("member number,date of contact,record type"))));

        var unsplit = await (await desk.GetAsync("analyses")).SubmitAsync("Estimate");
        var result = await desk.EstimateAsync(
            ("Lists.Split", "Plan"), ("Lists.ByRecordType", "true"), ("Lists.PeriodMonths", "6"), ("PeriodModels", "true"));
        var contacts = await (await desk.GetAsync("analyses/one-list")).SubmitAsync("Estimate", ("Agency", "Plan"));

        Assert.Contains("split into periods", unsplit.Errors);
        Assert.StartsWith("An estimated 2,182 people", result.TextOf(".lead"));
        Assert.Contains("Period 1 is January 2025 to June 2025.", result.Text);
        Assert.Matches("The model is C3: .* with deviance 9.358 on 10 df", result.Text);

        // 403 people have one record and 121 have two, so Chao's bound is 571 + 403² / 242.
        Assert.StartsWith("An estimated 1,242 people", contacts.TextOf(".lead"));
    }

    [Theory, BothDatabases]
    public async Task Agencies_are_pooled_and_people_divided_by_sex_and_age(Database database)
    {
        // Toulouse's counts, with its first list spread over two agencies. Every tenth person has no recorded sex.
        var people = People(162, 116, 13, 389, 79, 34, 6);
        string List(Func<Member, bool> holds) => string.Join('\n', people.Where(holds)
            .Select(person => $"{person.Number},{person.Sex},{20 + (person.Number % 47)}")
            .Prepend("member number,sex,age"));
        var desk = await LinkedAsync(
            database,
            ("North", List(person => person.IsOn(0) && person.Number % 3 > 0)),
            ("South", List(person => person.IsOn(0) && person.Number % 3 < 2)),
            ("S2", List(person => person.IsOn(1))),
            ("S3", List(person => person.IsOn(2))));

        var result = await desk.EstimateAsync(
            ("Lists.Sources[0].List", "S1"), ("Lists.Sources[1].List", "S1"), ("Strata", "sex"), ("Strata", "age"), ("AgeBreaks", "45"),
            ("Formulas", "S1*S3 + sex*age"));

        Assert.StartsWith("An estimated 2,178 people", result.TextOf(".lead"));
        Assert.Contains("It is unknown for 80 people.", result.Text);
        Assert.All(["female, 0–44", "female, 45+", "male, 0–44", "male, 45+"], stratum => Assert.Contains(stratum, result.Text));

        await desk.Portal.SubmitAsync(desk.Study, 2, List(person => person.IsOn(1) && person.Number % 5 > 0));
        Assert.Contains("out of date. A list has been submitted", (await desk.Coordinator.GetAsync(result.Path)).Text);
        await desk.Portal.LinkAsync(desk.Study, LinkageMethod.Exact);
        Assert.Contains("out of date. The lists have been linked again.", (await desk.Coordinator.GetAsync(result.Path)).Text);
    }

    /// <param name="counts">In binary order of the lists: A, B, AB, C, ….</param>
    private static List<Member> People(params int[] counts) =>
    [
        .. counts.SelectMany((count, index) => Enumerable.Repeat(index + 1, count))
            .Select((pattern, index) => new Member(500_000 + index, pattern)),
    ];

    private async Task<AnalysisDesk> LinkedAsync(Database database, params (string Agency, string Csv)[] lists)
    {
        var portal = await portals.OnAsync(database);
        var numberAlone = new IdentifierScheme([Field.SharedNumber], [Field.SharedNumber], NameForm.Initials);
        var study = await portal.AddStudyAsync(numberAlone, agencies: [.. lists.Select(list => list.Agency)]);
        foreach (var (agency, list) in lists.Index())
        {
            await portal.SubmitAsync(study, agency, list.Csv);
        }

        await portal.LinkAsync(study, LinkageMethod.Exact);
        return new(portal, study, await portal.SignInAsync(study.Coordinator));
    }

    private sealed record Member(int Number, int Pattern)
    {
        public string Sex => Number % 10 == 0 ? "" : Number % 2 == 0 ? "F" : "M";

        public bool IsOn(int list) => (Pattern & (1 << list)) != 0;
    }
}
