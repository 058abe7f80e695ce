using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>A column of sexes, read by its own vocabulary: M is male beside F, but mujer beside H.</summary>
internal sealed class SexColumn
{
    private const int MaxCodesAskedAbout = 8;

    private static readonly HashSet<string> MaleWords =
    [
        "male", "males", "man", "men", "boy", "maschio", "maschi", "maschile", "uomo", "uomini", "homme", "hommes", "masculin", "hombre",
        "hombres", "varon", "varones", "masculino", "masc", "homem", "homens", "mannlich", "maennlich", "mann", "manner",
        "mannelijk", "mannen",
    ];

    private static readonly HashSet<string> FemaleWords =
    [
        "f", "w", "female", "females", "woman", "women", "girl", "femmina", "femmine", "femminile", "donna", "donne", "femme", "femmes",
        "feminin", "mujer", "mujeres", "hembra", "femenino", "fem", "mulher", "mulheres", "feminino", "weiblich", "frau", "frauen", "vrouw",
        "vrouwelijk", "vrouwen",
    ];

    // Sound answers, which leave the person in neither stratum.
    private static readonly HashSet<string> NeitherWords =
    [
        "x", "u", "d", "o", "i", "0", "9", "99", "other", "nonbinary", "intersex", "indeterminate", "prefernottosay", "altro", "autre",
        "otro", "outro", "divers", "diverse", "anders",
    ];

    private readonly Column column;
    private readonly HashSet<string> codes;
    private readonly Dictionary<string, Sex?> meanings = [];

    /// <param name="answers">What the user has said that codes mean; null for neither sex.</param>
    public SexColumn(Column column, IReadOnlyDictionary<string, Sex?> answers)
    {
        this.column = column;
        var filled = column.Values.Where(cell => !MissingValue.Is(cell)).DistinctBy(CodeOf).ToList();
        codes = [.. filled.Select(CodeOf)];
        List<string> unclear = [.. InferLetters(), .. InferNumbers(), .. StrangeCodes()];

        // Half an answer, such as 1=F, must not leave the other code with a usual meaning that now clashes.
        var answered = answers.Keys.Select(CodeOf).Intersect(codes).ToList();
        if (answered.Any(meanings.ContainsKey))
        {
            unclear.AddRange(meanings.Keys);
            Note = null;
        }

        foreach (var (cell, sex) in answers)
        {
            meanings[CodeOf(cell)] = sex;
        }

        var toExplain = unclear.Except(answered).ToList();
        UnclearCodes = [.. filled.Where(cell => toExplain.Contains(CodeOf(cell))).Order(StringComparer.Ordinal)];
    }

    /// <summary>The cells whose meaning the user must give before the column can be read.</summary>
    public IReadOnlyList<string> UnclearCodes { get; }

    public string? Note { get; private set; }

    /// <summary>The sex that a word means whatever stands beside it.</summary>
    public static Sex? OfWord(string word) =>
        MaleWords.Contains(CodeOf(word)) ? Sex.Male : FemaleWords.Contains(CodeOf(word)) ? Sex.Female : null;

    public Parsed<Sex?> Read(string cell)
    {
        var code = CodeOf(cell);
        return Meaning(code) is { } sex ? new(sex)
            : meanings.ContainsKey(code) || NeitherWords.Contains(code) || MissingValue.Is(cell) ? default
            : new(null, "This is not a sex that is recognised. Write M or F, or leave it blank.");
    }

    private static string CodeOf(string cell) =>
        (cell is ['-', _, ..] ? "-" : "") + CellText.Key(WholeNumbers.WithoutZeroFraction(cell is ['0', _] ? cell[1..] : cell));

    private Sex? Meaning(string code) => meanings.TryGetValue(code, out var sex) ? sex : OfWord(code);

    /// <returns>The codes that stay unclear.</returns>
    private string[] InferLetters()
    {
        var isIberian = CellText.Key(column.Heading) is "sexo" or "genero";
        var (hasF, hasH, hasM, hasV) = (codes.Overlaps(["f", "w"]), codes.Contains("h"), codes.Contains("m"), codes.Contains("v"));
        if (codes.IsSupersetOf(["u", "d"]) && !hasM && !hasF)
        {
            Define(male: "u", female: "d");
        }
        else if (hasH && (hasV || (hasM && hasF)))
        {
            return ["h", "m", "v"];
        }
        else if (hasH)
        {
            Define(male: "h", female: "m", hasM ? "H as male (hombre, homem) and M as female (mujer, mulher)" : null);
        }
        else if (hasV && !hasF && isIberian)
        {
            Define(male: "v", female: "m", "V as male (varón) and M as female (mujer)");
        }
        else if (hasV && !hasF)
        {
            Define(male: "m", female: "v", "M as male (man) and V as female (vrouw)");
        }
        else if (!hasF && (isIberian || codes.Overlaps(["hombre", "homem", "varon"])))
        {
            return ["m"];
        }
        else if (!hasF && !hasM && codes.Contains("d"))
        {
            return ["d"];
        }
        else
        {
            Define(male: "m", female: "f");
        }

        return [];
    }

    private string[] InferNumbers()
    {
        // Among words, a stray digit is a slip and not a coding.
        if ((Cells("0") + Cells("1") + Cells("2")) * 2 <= column.CountCells(cell => Meaning(CodeOf(cell)) is not null))
        {
            return [];
        }

        // In ISO 5218, 0 is "not known". More of those than women suggests another coding.
        if (!codes.Contains("2") || Cells("0") > Cells("2"))
        {
            return ["0", "1", "2"];
        }

        Define(male: "1", female: "2", "1 as male and 2 as female, following ISO 5218");
        return [];
    }

    /// <summary>While one sex is absent, any code that is not understood may stand for it.</summary>
    private IEnumerable<string> StrangeCodes() =>
        codes.Count <= MaxCodesAskedAbout && codes.Select(Meaning).OfType<Sex>().Distinct().Count() < 2
            ? codes.Where(code => Meaning(code) is null && !NeitherWords.Contains(code))
            : [];

    private int Cells(string code) => column.CountCells(cell => CodeOf(cell) == code);

    private void Define(string male, string female, string? explanation = null)
    {
        (meanings[male], meanings[female]) = (Sex.Male, Sex.Female);
        Note = explanation is null ? Note : $"Sex in column {CellText.Quote(column.Heading)} was read with {explanation}.";
    }
}
