using Crc.Data.Analyses;
using Crc.Portal.Localization;
using Crc.Portal.Reports.Planning;
using Crc.Portal.Tests.Analyses;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Localization;

public sealed class TypedNumberTests(Portals portals)
{
    [Theory]
    [InlineData("fr", "97,5")]
    [InlineData("es", "97,500")]
    [InlineData("fr", "97.5 %")]
    [InlineData("en", "97,5")]
    public async Task A_decimal_is_read_with_a_comma_or_a_point(string language, string typed)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite, TestTables.Toulouse);
        var form = await desk.GetAsync("analyses/new");
        desk.Coordinator.Headers["Accept-Language"] = language;

        await (await form.SubmitAsync("Estimate", ("ConfidencePercent", typed))).AwaitJobAsync();

        var status = await desk.Portal.RunAsync(desk.Study.Coordinator, (SavedAnalyses saved) => saved.StatusAsync(desk.Study.Study));
        Assert.Equal(0.975, Assert.Single(status.All).Gist.Level, 9);
        var again = await desk.GetAsync($"analyses/new?from={status.All[0].Id}");
        Assert.Equal(language == "en" ? "97.5" : "97,5", again.ValueOf("ConfidencePercent"));
    }

    [Theory]
    [InlineData("fr", "30; 25; 12,5", "30; 25; 12,5")]
    [InlineData("fr", "30, 25, 12,5", "30; 25; 12,5")]
    [InlineData("es", "30\u00A0% 12,5\u00A0%", "30; 12,5")]
    [InlineData("es", "30,25,12.5", "30; 25; 12,5")]
    [InlineData("en", "30,25, 12.5", "30, 25, 12.5")]
    public void A_row_of_percentages_is_read_as_the_language_writes_it(string code, string typed, string expected)
    {
        using var language = Language.Find(code)!.Use();

        Assert.Equal(expected, Percentages.Write(Percentages.Parse(typed).Value));
    }

    [Theory]
    [InlineData("fr", "2025-04-03")]
    [InlineData("en", "03/04/2025")]
    public async Task A_typed_date_is_read_only_where_its_order_is_certain(string language, string expected)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite);
        var form = await desk.GetAsync("definition");
        desk.Coordinator.Headers["Accept-Language"] = language;

        var answer = await form.SubmitAsync("Save", ("PeriodStart", "03/04/2025"));

        Assert.Equal(expected, (answer.Errors is "" ? await desk.GetAsync("definition") : answer).ValueOf("PeriodStart"));
    }
}
