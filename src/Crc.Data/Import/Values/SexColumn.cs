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

    // Looked up as they are written, since their sounds clash with other codes.
    private static readonly HashSet<string> OtherMaleWords = Words("""
        муж мужской мужчина ч чол чоловіча чоловік мъж ذكر مرد مذکر ชาย 男 男性 남 남자 남성 ወንድ ወ पुरुष পুরুষ άνδρας άρρεν זכר
        erkek laki-laki pria lelaki nam mężczyzna muž férfi mwanaume mume
        """);

    private static readonly HashSet<string> OtherFemaleWords = Words("""
        ж жен женский женщина жін жіноча жінка жена أنثى انثى أنثي زن مونث مؤنث หญิง 女 女性 여 여자 여성 ሴት ሴ महिला स्त्री মহিলা নারী
        γυναίκα θήλυ נקבה kadın perempuan wanita nữ kobieta žena nő mwanamke mke
        """);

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
        var filled = column.Values.Where(cell => !MissingValue.Is(cell)).DistinctBy(ToCode).ToList();
        codes = [.. filled.Select(ToCode)];
        List<string> unclear = [.. InferLetters(), .. InferNumbers(), .. StrangeCodes()];

        // Half an answer, such as 1=F, must not leave the other code with a usual meaning that now clashes.
        var answered = answers.Keys.Select(ToCode).Intersect(codes).ToList();
        if (answered.Any(meanings.ContainsKey))
        {
            unclear.AddRange(meanings.Keys);
            Note = null;
        }

        foreach (var (cell, sex) in answers)
        {
            meanings[ToCode(cell)] = sex;
        }

        var toExplain = unclear.Except(answered).ToList();
        UnclearCodes = [.. filled.Where(cell => toExplain.Contains(ToCode(cell))).Order(StringComparer.Ordinal)];
    }

    /// <summary>The cells whose meaning the user must give before the column can be read.</summary>
    public IReadOnlyList<string> UnclearCodes { get; }

    public ReadingNote? Note { get; private set; }

    /// <summary>The sex that a word means whatever stands beside it.</summary>
    public static Sex? ParseWord(string word) =>
        MaleWords.Contains(ToCode(word)) ? Sex.Male : FemaleWords.Contains(ToCode(word)) ? Sex.Female : null;

    public Parsed<Sex?> Read(string cell)
    {
        var code = ToCode(cell);
        return Meaning(code) is { } sex ? new(sex)
            : meanings.ContainsKey(code) || NeitherWords.Contains(code) || MissingValue.Is(cell) ? default
            : new(null, new CellProblem.NotASex());
    }

    private static HashSet<string> Words(string text) =>
        new(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);

    private static string ToCode(string cell) =>
        OtherMaleWords.Contains(cell.TrimEnd('.')) ? "male"
        : OtherFemaleWords.Contains(cell.TrimEnd('.')) ? "female"
        : (cell is ['-', _, ..] ? "-" : "") + CellText.Key(WholeNumbers.WithoutZeroFraction(cell is ['0', _] ? cell[1..] : cell));

    private Sex? Meaning(string code) => meanings.TryGetValue(code, out var sex) ? sex : ParseWord(code);

    /// <returns>The codes that stay unclear.</returns>
    private string[] InferLetters()
    {
        var isIberian = CellText.Key(column.Heading) is "sexo" or "genero";
        var hasF = codes.Overlaps(["f", "w"]);
        var hasH = codes.Contains("h");
        var hasM = codes.Contains("m");
        var hasV = codes.Contains("v");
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
            Define(male: "h", female: "m", hasM ? SexCoding.HombreMujer : null);
        }
        else if (hasV && !hasF && isIberian)
        {
            Define(male: "v", female: "m", SexCoding.VaronMujer);
        }
        else if (hasV && !hasF)
        {
            Define(male: "m", female: "v", SexCoding.ManVrouw);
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
        if ((Cells("0") + Cells("1") + Cells("2")) * 2 <= column.CountCells(cell => Meaning(ToCode(cell)) is not null))
        {
            return [];
        }

        // In ISO 5218, 0 is "not known". More of those than women suggests another coding.
        if (!codes.Contains("2") || Cells("0") > Cells("2"))
        {
            return ["0", "1", "2"];
        }

        Define(male: "1", female: "2", SexCoding.Iso5218);
        return [];
    }

    /// <summary>While one sex is absent, any code that is not understood may stand for it.</summary>
    private IEnumerable<string> StrangeCodes() =>
        codes.Count <= MaxCodesAskedAbout && codes.Select(Meaning).OfType<Sex>().Distinct().Count() < 2
            ? codes.Where(code => Meaning(code) is null && !NeitherWords.Contains(code))
            : [];

    private int Cells(string code) => column.CountCells(cell => ToCode(cell) == code);

    private void Define(string male, string female, SexCoding? toNote = null)
    {
        meanings[male] = Sex.Male;
        meanings[female] = Sex.Female;
        if (toNote is { } coding)
        {
            Note = new ReadingNote.SexCodingAssumed(column.Heading, coding);
        }
    }
}
