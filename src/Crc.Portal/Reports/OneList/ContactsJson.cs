using System.Text.Json;
using Crc.Analysis.SingleList;
using Crc.Analysis.Warnings;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Export;

namespace Crc.Portal.Reports.OneList;

/// <summary>What <c>crc single --json</c> prints, and a one-list export holds. Members may be added but never renamed.</summary>
internal static class ContactsJson
{
    public static void Write(Utf8JsonWriter json, ContactFindings findings, string method)
    {
        var result = findings.Result;
        json.WriteString("kind"u8, "contacts"u8);
        json.Number("observed"u8, result.Observed);
        json.Number("level"u8, result.Level);
        json.Total("poisson"u8, result.Poisson);
        json.Total("zelterman"u8, result.Zelterman);
        json.Total("chao"u8, result.Chao);
        json.Object("fit"u8, result.Fit, (_, fit) =>
        {
            json.Number("meanContacts"u8, result.MeanContacts);
            WriteTest(json, fit);
        });
        json.WriteString("source"u8, findings.Source.InWords());
        json.Number("population"u8, findings.Population);
        json.Object("result"u8, result, (_, _) => WriteResult(json, result, findings.StoredMethod ?? method));
    }

    /// <summary>The frequencies and their fit. It repeats the estimates, because scripts for version 0.1.0 read them here.</summary>
    private static void WriteResult(Utf8JsonWriter json, SingleListResult result, string method)
    {
        json.Objects("frequencies"u8, result.Frequencies, WriteFrequency);
        json.Number("observed"u8, result.Observed);
        json.Number("level"u8, result.Level);
        json.Value("poisson"u8, result.Poisson);
        json.Value("zelterman"u8, result.Zelterman);
        json.Value("chao"u8, result.Chao);
        json.Number("meanContacts"u8, result.MeanContacts);
        json.Object("fit"u8, result.Fit, (_, fit) =>
        {
            json.Objects("classes"u8, fit.Classes, WriteClass);
            WriteTest(json, fit);
        });
        json.Object("headline"u8, result.Total, (_, total) =>
        {
            json.Value("total"u8, total);
            json.WriteString("method"u8, method);
        });
        json.Objects("warnings"u8, result.Warnings, WriteWarning);
    }

    private static void WriteTest(Utf8JsonWriter json, GoodnessOfFit fit)
    {
        json.Number("chiSquare"u8, fit.ChiSquare);
        json.Number("df"u8, fit.Df);
        json.Number("p"u8, fit.P);
    }

    private static void WriteFrequency(Utf8JsonWriter json, ContactFrequency frequency)
    {
        json.Number("contacts"u8, frequency.Contacts);
        json.WriteBoolean("orMore"u8, frequency.OrMore);
        json.Number("people"u8, frequency.People);
    }

    public static void WriteClass(Utf8JsonWriter json, FrequencyFit group)
    {
        json.Number("contacts"u8, group.Contacts);
        json.WriteBoolean("orMore"u8, group.OrMore);
        json.Number("observed"u8, group.Observed);
        json.Number("expected"u8, group.Expected);
    }

    private static void WriteWarning(Utf8JsonWriter json, Warning warning)
    {
        json.WriteString("kind"u8, warning.Kind.ToString());
        json.WriteString("text"u8, warning.InWords());
    }
}
