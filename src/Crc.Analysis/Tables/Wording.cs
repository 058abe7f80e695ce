using System.Globalization;

namespace Crc.Analysis.Tables;

/// <summary>Names and figures as they are written in sentences.</summary>
internal static class Wording
{
    public static string Whole(double number) =>
        Math.Round(number, MidpointRounding.AwayFromZero).ToString("N0", CultureInfo.InvariantCulture);

    public static string People(double count) => Whole(count) == "1" ? "1 person" : $"{Whole(count)} people";

    /// <summary>To three significant figures or the nearest whole number, whichever says more.</summary>
    public static string Figure(double number)
    {
        var decimals = number == 0 ? 0 : Math.Clamp(2 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, 9);
        return number.ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    public static string P(double p) => p < 0.001 ? "< 0.001" : p.ToString("0.000", CultureInfo.InvariantCulture);

    /// <summary>"A", "A and B", "A, B and C".</summary>
    public static string And(IEnumerable<string> items) =>
        items.ToList() is [_, _, ..] all ? $"{string.Join(", ", all[..^1])} and {all[^1]}" : string.Concat(items);

    /// <summary>The index of a name that somebody typed. Case decides only between names that differ in nothing else.</summary>
    public static int? Find(this IReadOnlyList<string> names, string typed)
    {
        var exact = names.ToList().IndexOf(typed.Trim());
        var index = exact >= 0 ? exact : names.ToList().FindIndex(name => name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : index;
    }
}
