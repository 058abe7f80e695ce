using System.Globalization;
using System.Text.RegularExpressions;
using Crc.Analysis;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>Counts of people, as any country writes them.</summary>
internal static partial class WholeNumbers
{
    private const long MaxCount = 10_000_000_000;

    /// <summary>Some exports write every number with a decimal point, as 12.0.</summary>
    public static string WithoutZeroFraction(string cell) =>
        cell is [.., '0'] && ZeroFraction().Match(cell) is { Success: true } match ? match.Groups[1].Value : cell;

    /// <summary>A count that was typed or pasted on its own: digits, whose thousands may be marked. Null for anything else.</summary>
    public static long? ParseTyped(string? typed)
    {
        var text = CellText.Tidy(typed ?? "");
        return (Grouped().IsMatch(text) || text.All(char.IsAsciiDigit)) && Number(text) is <= MaxCount and var count ? (long)count : null;
    }

    /// <param name="areLarge">Whether round thousands are to be expected, as in a population.</param>
    /// <returns>The count in each cell; null where it is missing.</returns>
    public static Outcome<long?[]> ReadCounts(Column column, IReadOnlyList<int> rowNumbers, bool areLarge = false)
    {
        // A count has no fraction, so 1.234 is a thousand and more, unless the whole column is written to three decimals.
        var filled = column.Values.Where(value => !MissingValue.Is(value)).ToList();
        var hasThreeDecimals = filled.All(value => value is [.., '.', '0', '0', '0'])
            || filled.All(value => value is [.., ',', '0', '0', '0']);
        if (!areLarge && hasThreeDecimals && filled.Count > 0 && filled.All(value => value.Length <= 7 && Grouped().IsMatch(value)))
        {
            return new CountCellRefusal.AmbiguousSeparator(column.Heading, filled[0]);
        }

        var counts = new long?[column.Length];
        for (var index = 0; index < counts.Length; index++)
        {
            var cell = column[index];
            if (MissingValue.Is(cell))
            {
                continue;
            }

            var number = Number(cell);
            if (FindFault(number) is { } fault)
            {
                return new CountCellRefusal.NotACount(rowNumbers[index], column.Heading, cell, fault);
            }

            counts[index] = (long?)number;
        }

        return counts;
    }

    public static double? Number(string cell)
    {
        var text = Grouped().IsMatch(cell) ? Digits(cell)
            : GroupedWithFraction().Match(cell) is { Success: true } parts ? $"{Digits(parts.Groups["whole"].Value)}.{parts.Groups["rest"]}"
            : cell.Replace(',', '.').Replace('−', '-');
        const NumberStyles Styles = NumberStyles.Float | NumberStyles.AllowParentheses;
        return double.TryParse(text, Styles, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;
    }

    private static string Digits(string cell) => string.Concat(cell.Where(char.IsAsciiDigit));

    private static CountFault? FindFault(double? number) => number switch
    {
        null => CountFault.NotANumber,
        < 0 => CountFault.Negative,
        > MaxCount => CountFault.TooLarge,
        _ => double.IsInteger(number.Value) ? null : CountFault.Fractional,
    };

    [GeneratedRegex("^([0-9]+)[.,]00?$")]
    private static partial Regex ZeroFraction();

    /// <summary>In threes, or in lakhs and crores as in 8,50,000.</summary>
    [GeneratedRegex(@"^([1-9][0-9]{0,2}([.,'’ ])[0-9]{3}(\2[0-9]{3})*|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(?<whole>[1-9][0-9]{0,2}(?<mark>[.,'’ ])[0-9]{3}(\k<mark>[0-9]{3})*)(?!\k<mark>)[.,](?<rest>[0-9]+)$")]
    private static partial Regex GroupedWithFraction();
}
