namespace Crc.Analysis.Tables;

/// <summary>Compares levels from different files, where M is male, NORTH is North, and 20-24 lies within 15-44.</summary>
internal static class Level
{
    public const string AreaVariable = "area";

    private static readonly Dictionary<string, int> Sexes = Number(
        "m male males man men masculin masculino maschio maschi uomini homme hommes hombre hombres varones homens männlich männer mannen",
        "f w female females woman women féminin femenino feminino femmina femmine donne femme femmes mujer mujeres mulheres weiblich frauen"
            + " vrouwen");

    private static readonly Dictionary<string, int> Variables = Number(
        "sex gender sesso genere sexe genre sexo género geschlecht geslacht",
        "area district region province county borough ward zone locality localauthority distretto zona regione provincia quartiere secteur"
            + " quartier département arrondissement distrito barrio comarca região freguesia bezirk kreis landkreis stadtteil gebiet wijk"
            + " regio gebied");

    public static bool Covers(string variable, string outer, string inner) =>
        Ages(variable, outer, inner) is var (wide, narrow) ? wide.Contains(narrow) : AreSame(outer, inner, Sexes);

    public static bool Overlaps(string variable, string first, string second) =>
        Ages(variable, first, second) is var (one, other) ? one.YearsShared(other) > 0 : AreSame(first, second, Sexes);

    public static bool AreSameVariable(string first, string second) =>
        AreSame(first, second, Variables) || (AgeBand.IsVariable(first) && AgeBand.IsVariable(second));

    private static bool AreSame(string first, string second, Dictionary<string, int> synonyms)
    {
        var one = Spelling.Key(first);
        var other = Spelling.Key(second);
        return one == other || (synonyms.TryGetValue(one, out var meaning) && synonyms.GetValueOrDefault(other, -1) == meaning);
    }

    private static Dictionary<string, int> Number(params string[] meanings) =>
        meanings.SelectMany((words, meaning) => words.Split(' ').Select(word => (Spelling.Key(word), meaning))).ToDictionary();

    private static (AgeBand, AgeBand)? Ages(string variable, string first, string second) =>
        AgeBand.IsVariable(variable) && AgeBand.Parse(first) is { } one && AgeBand.Parse(second) is { } other ? (one, other) : null;
}
