using Crc.Analysis.Identifiers;
using Crc.Data.Import.Lists;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Features.Collection;

/// <summary>What a study asks for, in words.</summary>
internal static class CollectionWording
{
    /// <summary>"Forename, surname and date of birth".</summary>
    public static string Fields(IEnumerable<Field> fields) =>
        Format.List([.. fields.Select((field, index) => index == 0 ? field.Label() : field.Label().ToLowerInvariant())]);

    /// <summary>Null when the study keeps no names at all.</summary>
    public static string? Names(IdentifierScheme scheme) => !scheme.Fields.Intersect([Field.Forename, Field.Surname, Field.Alias]).Any()
        ? null
        : scheme.Names switch
        {
            NameForm.Initials => "Only the first letter of each name is kept.",
            NameForm.Soundex => "Only the first letter of the forename is kept, and a code for the sound of the surname.",
            _ => "Names are kept in full.",
        };

    public static Facts Rules(Study study, CollectionSettings settings)
    {
        string[] places = [.. settings.Areas, .. settings.PostcodePrefixes.Select(prefix => $"postcodes beginning {prefix}")];
        return new(
        [
            new("Case definition", study.CaseDefinition),
            new("Period", study.Period() ?? "Any"),
            new("Age", $"{study.Ages()}, reckoned on {Format.Date(settings.RulesFor(study).AgeOn)}"),
            new("Area", places is [] ? study.Area : $"{study.Area}: {string.Join(", ", places)}"),
            new("Codes", settings.CodePrefixes is [] ? "Any" : $"Beginning {string.Join(" or ", settings.CodePrefixes)}"),
        ]);
    }

    public static Table Columns(ListRequest request) => new(
        "Columns",
        [new("Column"), new("Needed"), new("What to put")],
        [
            .. ListTemplate.Columns(request)
                .OrderByDescending(column => column.IsRequired)
                .Select(column => new Row([column.Heading, column.IsRequired ? "Required" : "If you have it", column.Advice])),
        ]);
}
