using Crc.Analysis.Fitting;
using Crc.Analysis.Tables;
using Crc.Portal.Reports.Export;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The capture table and the models as spreadsheets for scripts, with fixed headings and unrounded figures.</summary>
internal static class DataSheets
{
    private static readonly (string Heading, Func<ModelResult, object?> Value)[] ModelColumns =
    [
        ("label", model => model.Title()),
        ("formula", model => model.Formula),
        ("df", model => model.Df),
        ("deviance", model => model.Deviance),
        ("p", model => model.P),
        ("aic", model => model.Aic),
        ("aicc", model => model.Aicc),
        ("sic", model => model.Bic),
        ("dic", model => model.Draper),
        ("hidden", model => model.Hidden),
        ("total", model => model.Total),
        ("wald_lower", model => model.WaldInterval?.Lower),
        ("wald_upper", model => model.WaldInterval?.Upper),
        ("deviance_lower", model => model.DevianceInterval?.Lower),
        ("deviance_upper", model => model.DevianceInterval?.Upper),
        ("profile_lower", model => model.ProfileInterval?.Lower),
        ("profile_upper", model => model.ProfileInterval?.Upper),
        ("no_estimate_because", model => model.Status.Explain()),
    ];

    public static Sheet FromModels(IEnumerable<ModelResult> models)
    {
        using var english = Language.English.Use();
        var rows = models.Select(model => Array.ConvertAll(ModelColumns, column => column.Value(model)));
        return new("models", [ModelColumns.Select(column => column.Heading), .. rows]);
    }

    /// <summary>In the form that <c>crc estimate</c> reads.</summary>
    public static Sheet FromCaptureTable(CaptureTable table)
    {
        object[] CreateRow(Stratum stratum, CapturePattern pattern) =>
            [.. table.Lists.Select((_, list) => pattern.Includes(list) ? 1 : 0), .. stratum.Levels, stratum.Count(pattern)];

        var rows = table.Strata.SelectMany(_ => CapturePattern.Observable(table.Lists.Count), CreateRow);
        return new("capture-table", [[.. table.Lists, .. table.Variables, "count"], .. rows]);
    }
}
