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
    public static string Fields(IEnumerable<Field> fields) => fields.ListLabels();

    /// <summary>Null when the study keeps no names at all.</summary>
    public static string? Names(IdentifierScheme scheme) => !scheme.Fields.Intersect([Field.Forename, Field.Surname, Field.Alias]).Any()
        ? null
        : scheme.Names switch
        {
            NameForm.Initials => T("Only the first letter of each name is kept."),
            NameForm.Soundex => T("Only the first letter of the forename is kept, and a code for the sound of the surname."),
            _ => T("Names are kept in full."),
        };

    public static Facts Rules(Study study, CollectionSettings settings)
    {
        string[] places = [.. settings.Areas, .. settings.PostcodePrefixes.Select(prefix => T($"postcodes beginning {prefix}"))];
        return new(
        [
            new(T("Case definition"), study.CaseDefinition),
            new(T("Period"), study.Period() ?? T("Any")),
            new(T("Age"), T($"{study.Ages()}, reckoned on {Format.Date(settings.RulesFor(study).AgeOn)}")),
            new(T("Area"), places is [] ? study.Area : T($"{study.Area}: {string.Join(", ", places)}")),
            new(T("Codes"), settings.CodePrefixes is [] ? T("Any") : T($"Beginning {Format.Alternatives(settings.CodePrefixes)}")),
        ]);
    }

    public static Table Columns(ListRequest request) => new(
        T("Columns"),
        [new(T("Column")), new(T("Needed")), new(T("What to put"))],
        [
            .. request.Columns
                .OrderByDescending(column => column.IsRequired)
                .Select(column => new Row([column.Heading(request), column.Need(), column.Advice(request)])),
        ]);
}
