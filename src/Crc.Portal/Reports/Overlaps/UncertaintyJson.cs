using System.Text.Json;
using Crc.Analysis.Estimation;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Sensitivity;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Methods;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The members of <see cref="EstimateJson"/> that say how sure the estimate is. They too may never be renamed.</summary>
internal static class UncertaintyJson
{
    public static void Write(Utf8JsonWriter json, EstimationResult result)
    {
        json.WriteString("basis"u8, MethodPresenter.For(result.Headline).Key);
        json.Number("seed"u8, result.Seed);
        json.Objects("methods"u8, result.Methods, WriteMethod);
        json.Objects("backTests"u8, result.BackTests, WriteBackTest);
        var replication = (result.Headline as IResampled)?.Replication;
        var recommended = result.Headline as RecommendedResult;
        ReplicateJson.Write(json, replication, recommended?.Sources ?? replication?.Sources);
        json.Object("shrinkage"u8, recommended, RecommendedPresenter.WriteJson);
        json.Objects("posteriors"u8, result.Methods.OfType<BayesianResult>(), WritePosterior);
        json.Object("assumptions"u8, result.Assumptions, WriteAssumptions);
    }

    private static void WriteMethod(Utf8JsonWriter json, MethodResult method)
    {
        json.WriteString("method"u8, MethodPresenter.For(method).Key);
        json.WriteString("name"u8, MethodPresenter.For(method).Name);
        json.Limited("total"u8, method.Total);
    }

    private static void WriteBackTest(Utf8JsonWriter json, BackTest test)
    {
        json.WriteString("list"u8, test.List);
        json.Number("size"u8, test.Size);
        json.Limited("total"u8, test.Total);
    }

    private static void WritePosterior(Utf8JsonWriter json, BayesianResult posterior)
    {
        WriteMethod(json, posterior);
        ((BayesianPresenter)MethodPresenter.For(posterior)).WriteJson(json);
    }

    private static void WriteAssumptions(Utf8JsonWriter json, AssumptionSensitivity assumptions)
    {
        json.Objects("interaction"u8, assumptions.Interaction, static (json, row) =>
        {
            json.Number("oddsRatio"u8, row.OddsRatio);
            json.Limited("total"u8, row.Total);
        });
        json.Objects("falsePositives"u8, assumptions.FalsePositives, static (json, row) =>
        {
            json.WriteString("list"u8, row.List);
            json.Number("share"u8, row.Share);
            json.Number("total"u8, row.Total);
        });
        json.Objects("turnover"u8, assumptions.Turnover, static (json, row) =>
        {
            json.Number("share"u8, row.Share);
            json.Number("atAnyOneTime"u8, row.AtAnyOneTime);
            json.Number("atSomeTime"u8, row.AtSomeTime);
        });
    }
}
