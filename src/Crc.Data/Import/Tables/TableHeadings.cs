using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;

namespace Crc.Data.Import.Tables;

/// <summary>The headings of tables of counts, in the languages of <see cref="HeadingVocabulary"/>.</summary>
internal static class TableHeadings
{
    private static readonly HashSet<string> Counts =
    [
        "count", "counts", "freq", "frequency", "frequencies", "people", "persons", "individuals", "cases", "observed", "numberofpeople",
        "conteggio", "frequenza", "casi", "persone", "effectif", "effectifs", "frequence", "personnes", "recuento", "frecuencia", "casos",
        "personas", "contagem", "frequencia", "pessoas", "anzahl", "haufigkeit", "personen", "aantal", "frequentie",
    ];

    private static readonly HashSet<string> Weights = ["w", "wt", "wgt", "weight", "weights", "peso", "poids", "gewicht"];

    // Each of these could also be the name of a list.
    private static readonly HashSet<string> PossibleCounts = ["n", "r", "f", "y", "obs", "total", "number", "num", "numero", "nombre"];

    private static readonly HashSet<string> Populations =
    [
        "population", "pop", "residents", "inhabitants", "popolazione", "residenti", "abitanti", "habitants", "poblacion", "habitantes",
        "populacao", "bevolkerung", "einwohner", "bevolking", "inwoners", "totale", "totaal", "insgesamt",
    ];

    private static readonly HashSet<string> Contacts =
        ["contacts", "times", "timesseen", "visits", "captures", "episodes", "contatti", "contactos", "contatos", "kontakte", "contacten"];

    private static readonly HashSet<string> AgeGroups =
    [
        "agegroup", "ageband", "ageclass", "classedieta", "fasciadieta", "classedage", "tranchedage", "grupodeedad", "grupoetario",
        "faixaetaria", "altersgruppe", "leeftijdsgroep",
    ];

    private static readonly HashSet<string> Strata = ["stratum", "strata", "group", "period", "strato", "strate", "estrato", "schicht"];

    private static readonly HashSet<string> People = ["person", "subject", "case", "row", "individual", "persona", "personne", "pessoa"];

    public static bool IsCount(string heading) => Counts.Contains(Key(heading));

    public static bool IsWeight(string heading) => Weights.Contains(Key(heading));

    public static bool MayBeCount(string heading) => IsWeight(heading) || PossibleCounts.Contains(Key(heading));

    public static bool IsPopulation(string heading) =>
        Populations.Contains(Key(heading)) || IsCount(heading) || Key(heading) is "n" or "total";

    public static bool IsContacts(string heading) => Contacts.Contains(Key(heading));

    public static bool IsStratum(string heading) =>
        Strata.Contains(Key(heading))
        || FindVariable(heading) is not null
        || HeadingVocabulary.BareDatePartOf(heading) is ColumnRole.BirthYear;

    /// <returns>"age", "sex" or "area", if the heading means one of them.</returns>
    public static string? FindVariable(string heading) => HeadingVocabulary.FindRole(heading) switch
    {
        ColumnRole.Sex when Key(heading) is not "mf" => "sex",
        ColumnRole.Area => "area",
        var role => role is ColumnRole.Age || AgeGroups.Contains(Key(heading)) ? "age" : null,
    };

    public static bool IsIdentifier(string heading) => People.Contains(Key(heading)) || HeadingVocabulary.FindRole(heading) is ColumnRole.Ref;

    private static string Key(string heading) => CellText.Key(heading.Split('(')[0]);
}
