using System.Text.Json;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Regression;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Export;

namespace Crc.Portal.Reports.Regression;

/// <summary>What <c>--covariates --json</c> prints, and a regression's export holds. Members may be added but never renamed.</summary>
internal static class RegressionJson
{
    public const string Intercept = "(Intercept)";

    public static void Write(Utf8JsonWriter json, RegressionFindings findings)
    {
        var result = findings.Result;
        json.Number("observed"u8, result.Observed);
        json.Number("level"u8, result.Level);
        json.Object("prevalence"u8, findings.Population > 0 ? findings.GetTotal() : null, (_, total) =>
        {
            json.Number("population"u8, findings.Population);
            json.Number("crude"u8, result.Observed / findings.Population);
            json.Limited("estimate"u8, total.Times(1 / findings.Population!.Value));
        });
        json.Object("regression"u8, result, (_, _) =>
        {
            WriteFit(json, result.GetHeadline());
            json.Total("unadjusted"u8, result.Unadjusted);
            json.Objects("effects"u8, result.Effects, WriteEffect);
            json.Objects("models"u8, result.Models, WriteModel);
        });
    }

    private static void WriteFit(Utf8JsonWriter json, RegressionModel model)
    {
        json.WriteString("method"u8, JsonMembers.Key(model.Method));
        json.WriteString("formula"u8, model.Formula);
        json.Number("standardError"u8, model.StandardError);
        json.Number("logLikelihood"u8, model.LogLikelihood);
        json.Number("deviance"u8, model.Deviance);
        json.Number("df"u8, model.Df);
        json.Objects("coefficients"u8, model.Coefficients, static (writer, coefficient) =>
        {
            writer.WriteString("term"u8, coefficient.Term ?? Intercept);
            writer.Number("estimate"u8, coefficient.Estimate);
            writer.Number("standardError"u8, coefficient.StandardError);
        });
    }

    private static void WriteModel(Utf8JsonWriter json, RegressionModel model)
    {
        json.WriteString("status"u8, model.Status == FitStatus.Ok ? "ok"u8 : "no-estimate"u8);
        json.Limited("total"u8, model.Total);
        WriteFit(json, model);
    }

    private static void WriteEffect(Utf8JsonWriter json, CovariateEffect effect)
    {
        json.WriteString("covariate"u8, effect.Name);
        json.Number("step"u8, effect.Slope?.Step);
        json.Value("ratio"u8, effect.Slope?.Ratio);
        json.Objects("groups"u8, effect.Groups, WriteGroup);
    }

    private static void WriteGroup(Utf8JsonWriter json, CovariateGroup group)
    {
        json.WriteString("group"u8, EffectBlocks.NameGroup(group));
        json.WriteBoolean("isReference"u8, group.IsReference);
        json.Value("ratio"u8, group.Ratio);
        json.Number("observed"u8, group.Counts?.Seen);
        json.Limited("total"u8, group.Counts?.Total);
    }
}
