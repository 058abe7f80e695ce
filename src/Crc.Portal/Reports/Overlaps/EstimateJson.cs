using System.Text.Json;
using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.Sensitivity;
using Crc.Portal.Reports.Export;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>What <c>crc estimate --json</c> prints. Scripts read these names, so members may be added but never renamed.</summary>
internal static class EstimateJson
{
    public static void Write(Utf8JsonWriter json, EstimationResult result)
    {
        json.Strings("lists"u8, result.Table.Lists);
        json.Number("observed"u8, result.Table.Observed);
        json.Number("level"u8, result.Level);
        UncertaintyJson.Write(json, result);
        json.Strings("notes"u8, [.. result.Notes.Select(note => note.InWords())]);
        json.Object("prevalence"u8, result.Prevalence, WritePrevalence);
        json.Objects("coverage"u8, result.Coverage(), WriteCoverage);
        json.Objects("pairs"u8, result.Pairs, WritePair);
        json.Objects("strata"u8, result.Strata, WriteStratum);
        json.Objects("groups"u8, result.Groups, WriteGroup);
        json.WriteBoolean("modelsArePooled"u8, result.AreModelsPooled);
        json.Object("selected"u8, result.Search?.Selected, WriteModel);
        json.Objects("steps"u8, result.Search?.Steps ?? [], WriteStep);
        json.Object("averages"u8, result.Search?.Averages, WriteAverages);
        json.Objects("parameters"u8, result.Diagnostics?.Parameters ?? [], WriteParameter);
        json.Objects("cells"u8, result.Diagnostics?.Cells ?? [], (_, cell) => WriteCell(json, cell, result));
        json.Objects("sensitivity"u8, result.Sensitivity, WriteSensitivity);
        json.Objects("models"u8, result.Search?.Models ?? [], WriteModel);
    }

    private static void WriteModel(Utf8JsonWriter json, ModelResult model)
    {
        json.WriteString("formula"u8, model.Formula);
        json.WriteString("label"u8, model.Title());
        json.Strings("terms"u8, model.Terms);
        json.WriteString("status"u8, model.Status == FitStatus.Ok ? "ok"u8 : "no-estimate"u8);
        json.WriteString("reason"u8, model.Status.Explain());
        json.WriteNumber("df"u8, model.Df);
        json.Number("deviance"u8, model.Deviance);
        json.Number("p"u8, model.P);
        json.Number("aic"u8, model.Aic);
        json.Number("aicc"u8, model.Aicc);
        json.Number("sic"u8, model.Bic);
        json.Number("dic"u8, model.Draper);
        json.Number("hidden"u8, model.Hidden);
        json.Number("total"u8, model.Total);
        json.WriteStartObject("intervals"u8);
        json.Limits("wald"u8, model.WaldInterval);
        json.Limits("deviance"u8, model.DevianceInterval);
        json.Limits("profile"u8, model.ProfileInterval);
        json.WriteEndObject();
    }

    private static void WritePair(Utf8JsonWriter json, PairEstimate pair)
    {
        json.Strings("lists"u8, pair.Lists);
        json.Number("both"u8, pair.Both);
        json.Number("petersen"u8, pair.Petersen);
        json.Limited("chapman"u8, pair.Chapman);
    }

    private static void WriteAverages(Utf8JsonWriter json, ModelAverages averages)
    {
        json.Total("aic"u8, averages.Aic);
        json.Total("sic"u8, averages.Bic);
        json.Total("dic"u8, averages.Draper);
    }

    private static void WriteStep(Utf8JsonWriter json, SelectionStep step)
    {
        json.WriteString("action"u8, JsonMembers.Key(step.Action));
        json.WriteString("term"u8, step.Term);
        json.Number("statistic"u8, step.Statistic);
        json.Number("df"u8, step.Df);
        json.Number("p"u8, step.P);
        json.WriteBoolean("taken"u8, step.Taken);
        json.Object("model"u8, step.Model, WriteModel);
    }

    private static void WriteStratum(Utf8JsonWriter json, StratumResult stratum)
    {
        json.Strings("levels"u8, stratum.Levels);
        json.Number("observed"u8, stratum.Observed);
        json.Limited("total"u8, stratum.Total);
        json.Limits("plausible"u8, stratum.Plausible);
        json.WriteString("reason"u8, stratum.Reason?.InWords());
        json.Object("model"u8, stratum.Model, WriteModel);
    }

    private static void WriteGroup(Utf8JsonWriter json, GroupResult group)
    {
        json.WriteString("variable"u8, group.Variable);
        json.WriteString("level"u8, group.Level);
        json.Number("observed"u8, group.Observed);
        json.Limited("total"u8, group.Total);
        json.Limits("plausible"u8, group.Plausible);
        json.Number("population"u8, group.Population);
        json.Object("prevalence"u8, group.GetPrevalence(), static (json, rate) => json.Limited("estimate"u8, rate));
        json.Number("borrowed"u8, group.Borrowed);
        json.WriteBoolean("omitsThinStrata"u8, group.OmitsThinStrata);
    }

    private static void WritePrevalence(Utf8JsonWriter json, PrevalenceResult prevalence)
    {
        WriteRate(json, prevalence.Overall);
        json.Objects("groups"u8, prevalence.Groups, WriteRate);
        json.Objects("standardised"u8, prevalence.Standardised, WriteRate);
        json.WriteString("note"u8, prevalence.Note?.InWords());
    }

    private static void WriteRate(Utf8JsonWriter json, GroupRate rate)
    {
        json.WriteString("group"u8, EstimationWording.NameGroup(rate.Levels));
        json.Number("population"u8, rate.Population);
        json.Number("crude"u8, rate.Crude.Value);
        json.Limits("crudeInterval"u8, new Interval(rate.Crude.Lower, rate.Crude.Upper));
        json.Limited("estimate"u8, rate.Corrected);
        json.WriteBoolean("omitsThinStrata"u8, rate.OmitsThinStrata);
    }

    private static void WriteCoverage(Utf8JsonWriter json, ListCoverage list)
    {
        json.WriteString("list"u8, list.List);
        json.Number("people"u8, list.People);
        json.Number("ascertainment"u8, list.Ascertainment);
        json.Limited("completeness"u8, list.Completeness);
    }

    private static void WriteParameter(Utf8JsonWriter json, ParameterEstimate parameter)
    {
        json.WriteString("name"u8, parameter.Name.InWords());
        json.Number("estimate"u8, parameter.Value);
        json.Number("standardError"u8, parameter.StandardError);
        json.Limited("oddsRatio"u8, parameter.OddsRatio);
    }

    private static void WriteCell(Utf8JsonWriter json, CellFit cell, EstimationResult result)
    {
        json.Strings("lists"u8, result.Table.ListsIn(cell.GetPattern()));
        json.Strings("levels"u8, result.AreModelsPooled ? [] : result.Table.Strata[cell.Stratum].Levels);
        json.Number("observed"u8, cell.Observed);
        json.Number("fitted"u8, cell.Fitted);
        json.Number("residual"u8, cell.Residual);
    }

    private static void WriteSensitivity(Utf8JsonWriter json, SensitivityResult row)
    {
        json.WriteString("change"u8, JsonMembers.Key(row.Change));
        json.Strings("lists"u8, row.Lists);
        json.WriteString("formula"u8, row.Formula);
        json.Limited("total"u8, row.Total);
    }
}
