using Crc.Tests.Support;

namespace Crc.Portal.Tests.Analyses;

public sealed class GlossaryTests(Portals portals)
{
    [Fact]
    public async Task A_result_explains_the_terms_that_it_uses_beside_them_and_no_others()
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite, TestTables.Toulouse);

        var result = await desk.EstimateAsync(("Selection", "Aic"));

        var afterModels = result.Document.QuerySelector("#models ~ .terms")!.QuerySelectorAll("dt").Select(term => term.TextContent);
        Assert.Superset(new HashSet<string> { "Deviance", "df", "p", "AIC and AICc", "Wald interval" }, afterModels.ToHashSet());
        Assert.DoesNotContain("Residual", afterModels);
        Assert.Contains("Residual", result.TextOf("#diagnostics ~ .terms dt"));
        Assert.DoesNotContain("Bayesian estimate", result.TextOf(".terms dt"));
    }
}
