using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>The months in English, Italian, French, Spanish, Portuguese, German and Dutch.</summary>
internal static class MonthNames
{
    private const int MinAbbreviationLength = 3;

    private static readonly string[] Names =
    [
        "january gennaio janvier enero janeiro januar janner januari",
        "february febbraio fevrier febrero fevereiro februar februari",
        "march marzo mars marco marz maerz mrz maart mrt",
        "april aprile avril abril",
        "may maggio mai mayo maio mei",
        "june giugno juin junio junho juni",
        "july luglio juillet julio julho juli",
        "august agosto aout augustus",
        "september settembre septembre septiembre setiembre setembro",
        "october ottobre octobre octubre outubro oktober",
        "november novembre noviembre novembro",
        "december dicembre decembre diciembre dezembro dezember",
    ];

    private static readonly Dictionary<string, int> Months = Names
        .SelectMany((names, index) => names.Split(' ').SelectMany(Abbreviations).Distinct().Select(name => (name, month: index + 1)))
        .GroupBy(entry => entry.name, entry => entry.month)
        .Where(months => months.Count() == 1)
        .ToDictionary(months => months.Key, months => months.Single());

    public static int? Find(string word) => Months.TryGetValue(CellText.Key(word), out var month) ? month : null;

    private static IEnumerable<string> Abbreviations(string name) =>
        Enumerable.Range(MinAbbreviationLength, name.Length - MinAbbreviationLength + 1).Select(length => name[..length]);
}
