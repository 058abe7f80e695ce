using System.Globalization;
using System.Text.RegularExpressions;

namespace Crc.Analysis.Tables;

/// <summary>Ages in whole years, both ends included.</summary>
internal readonly partial record struct AgeBand(int From, int To)
{
    /// <summary>The end of a band that is open above.</summary>
    public const int Oldest = 130;

    public const string Variable = "age";

    private const string Unit = "(years?|yrs?|ans?|años?|anos?|anni|jahren?|jaar)? *";

    public int Years => To - From + 1;

    /// <summary>The band that holds an age, when a new band starts at each of the breaks.</summary>
    public static AgeBand Containing(int age, IReadOnlyList<int> breaks) =>
        new(
            breaks.Where(start => start <= age).DefaultIfEmpty(0).Max(),
            breaks.Where(start => start > age).DefaultIfEmpty(Oldest + 1).Min() - 1);

    /// <summary>Reads the usual labels: 15-24, 40, 85+, 65 and over, under 50, &lt;50, &gt;=50, 15 à 24 ans, Y_GE85.</summary>
    public static AgeBand? Parse(string label)
    {
        var match = Label().Match(label.Trim());
        int Number(string group) => int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        bool Has(string group) => match.Groups[group].Success;

        AgeBand? band = match.Success switch
        {
            false => null,
            _ when Has("under") => new(0, Number("age") - 1),
            _ when Has("upTo") => new(0, Number("age")),
            _ when Has("over") => new(Number("age") + 1, Oldest),
            _ when Has("open") => new(Number("age"), Oldest),
            _ => new(Number("age"), Math.Min(Oldest, Number(Has("to") ? "to" : "age"))),
        };
        return band?.Years > 0 ? band : null;
    }

    /// <summary>Whether a column's heading says that it holds ages, as "Age group" does.</summary>
    public static bool IsVariable(string name) => VariableName().IsMatch(Spelling.Key(name));

    public bool Contains(AgeBand other) => From <= other.From && other.To <= To;

    public int YearsShared(AgeBand other) => Math.Max(0, Math.Min(To, other.To) - Math.Max(From, other.From) + 1);

    public override string ToString() => To >= Oldest ? $"{From}+" : From == To ? $"{From}" : $"{From}–{To}";

    [GeneratedRegex(
        @"^(aged? *|from +|d[aei] +|von +|van +|y_?)?((?<upTo><=|≤|up ?to|le)"
        + "|(?<under><|under|less than|lt|moins de|menos de|meno di|unter|jonger dan)|(?<open>>=|≥|ge)"
        + @"|(?<over>>|over|more than|plus de|m[aá]s de|mais de|oltre|über))? *(?<age>[0-9]{1,3}) *" + Unit
        + @"((-|–|_|to|[aà]|bis|t/m) *(?<to>[0-9]{1,3}))? *" + Unit
        + @"(?<open>\+|plus|(and|or) ?(over|older|more|above)|(et|ou) plus|[yo] m[aá]s|(e|ou) mais|[eo] (più|oltre)|(und|oder) (mehr|älter)"
        + "|(en|of) ouder)? *" + Unit + "$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Label();

    [GeneratedRegex(
        "^(AGE(GROUP|GRP|BAND|CLASS|RANGE|CAT|CATEGORY)?S?|(CLASSE|TRANCHE|GROUPE)DAGES?|((CLASSE|FASCIA)DI?)?ETA|(GRUPODE)?EDAD|IDADE"
        + "|GRUPOETARIO|FAIXAETARIA|ALTER(SGRUPPE)?|LEEFTIJD(SGROEP)?)$")]
    private static partial Regex VariableName();
}
