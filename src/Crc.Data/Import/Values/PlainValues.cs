using System.Globalization;
using System.Text.RegularExpressions;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>The values that one cell is enough to understand.</summary>
internal static partial class PlainValues
{
    public const int MaxAge = 120;

    public static Parsed<string> Text(string cell) => MissingValue.Is(cell) ? default : new(WholeNumbers.WithoutZeroFraction(cell));

    /// <summary>A place or a physician, where NA is the province of Naples and N.D. may be a doctor's initials.</summary>
    public static Parsed<string> Label(string cell) =>
        MissingValue.IsInName(cell) || cell is "NULL" or "null" ? default : new(WholeNumbers.WithoutZeroFraction(cell));

    public static Parsed<string> Name(string cell) =>
        MissingValue.IsInName(cell) ? default
        : cell.Any(char.IsLetter) ? new(cell)
        : new(null, new CellProblem.NameWithoutLetters());

    public static Parsed<string> Level(string cell, string category, IReadOnlyList<string> levels) =>
        levels.Contains(cell) ? new(cell)
        : levels.FirstOrDefault(level => CellText.AreAlike(level, cell)) is { } found ? new(found)
        : MissingValue.Is(cell) ? default
        : new(null, new CellProblem.NotALevel(category, levels));

    /// <summary>Filler and rounded numbers must not be kept: everyone who had them would be linked as one person.</summary>
    public static Parsed<string> SharedNumber(string cell) =>
        Rounded().IsMatch(cell) ? new(null, new CellProblem.RoundedNumber())
        : Filler().IsMatch(cell) ? default
        : Text(cell);

    public static Parsed<int?> Age(string cell)
    {
        if (MissingValue.Is(cell) || cell is "999" or "-1")
        {
            return default;
        }

        if (Infancy().Match(cell) is { Success: true } infancy)
        {
            var inAYear = char.ToLowerInvariant(infancy.Groups[2].Value[0]) switch { 'm' => 12, 'w' => 52, _ => 365 };
            return new(int.Parse(infancy.Groups[1].Value, CultureInfo.InvariantCulture) / inAYear);
        }

        var years = Years().Match(cell);
        return years.Success && int.Parse(years.Groups[1].Value, CultureInfo.InvariantCulture) is <= MaxAge and var age
            ? new(age)
            : new(null, new CellProblem.NotAnAge());
    }

    /// <summary>Several codes may share a cell. Spaces separate them only when each part has a digit: "crack cocaine" is one.</summary>
    public static Parsed<string[]> Codes(string cell)
    {
        var parts = CodeSeparator().Split(DecimalComma().Replace(cell, ".")).Where(part => part.Length > 0);
        return MissingValue.Is(cell)
            ? default
            : new([.. parts.SelectMany(part => AreAllCodes(part.Split(' ')) ? part.Split(' ') : [part])]);
    }

    /// <summary>The length to which a column's postcodes must be padded, when a spreadsheet has taken them for numbers.</summary>
    public static int? LengthBeforeZerosWereLost(Column postcodes)
    {
        var numbers = postcodes.Values.Select(cell => Text(cell).Value).OfType<string>().ToList();
        if (numbers.Count == 0 || !numbers.All(number => number[0] != '0' && number.All(char.IsAsciiDigit)))
        {
            return null;
        }

        var longest = numbers.Max(number => number.Length);
        var isUsual =
            postcodes.CountCells(cell => Text(cell).Value?.Length == longest) * 3 >= postcodes.CountCells(cell => cell.Length > 0);
        return longest == 5 && isUsual && numbers.Any(number => number.Length is 3 or 4) ? longest : null;
    }

    private static bool AreAllCodes(string[] words) => words.All(word => word.Length >= 3 && word.Any(char.IsAsciiDigit));

    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?E\+[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex Rounded();

    [GeneratedRegex("^([-0 ]+|[-9 ]{6,}|[-xX ]{3,})$")]
    private static partial Regex Filler();

    [GeneratedRegex(@"^([0-9]{1,3}) ?(months?|mths?|mos?|mois|meses|mesi|weeks?|wks?|days?)\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex Infancy();

    [GeneratedRegex(
        @"^([0-9]{1,3})([.,][0-9]+)? ?(y|yo|y/o|yrs?|years?( old)?|anni|ans|años|anos|jahre|jaar|j"
            + @"|tahun|thn?|tuổi|lat|лет|года?|سنة|سال|ปี|岁|歲|歳|세)?\.?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Years();

    [GeneratedRegex(" ?[,;|/+] ?")]
    private static partial Regex CodeSeparator();

    [GeneratedRegex(@"(?<=\b[A-Za-z0-9][0-9]{2}),(?=[0-9]{1,2}\b)")]
    private static partial Regex DecimalComma();
}
