using System.Globalization;

namespace Crc.Analysis;

/// <summary>Numbers and dates as every page, message and report writes them.</summary>
internal static class OldFormat
{
    public const string Missing = "–";

    /// <summary>In place of a count that is too small to publish.</summary>
    public const string Hidden = "*";

    public static string Protected(long? count) => count is null ? Hidden : Count(count);

    public static string Count(double? value) => Number(value, 0);

    /// <summary>With a true minus sign, and none on a value that rounds to zero.</summary>
    public static string Number(double? value, int decimals) =>
        value is { } number && double.IsFinite(number)
            ? (Math.Round(number, decimals, MidpointRounding.AwayFromZero) + 0.0)
                .ToString($"N{decimals}", CultureInfo.InvariantCulture).Replace('-', '−')
            : Missing;

    public static string Percent(double? share, int decimals = 0) =>
        share is { } number && double.IsFinite(number) ? Number(100 * number, decimals) + "%" : Missing;

    /// <summary>"1,524 to 3,795". An upper limit that does not exist is unbounded.</summary>
    public static string Range(double? lower, double? upper, int decimals = 0) =>
        $"{Number(lower, decimals)} to {(upper is { } limit && double.IsFinite(limit) ? Number(limit, decimals) : "unbounded")}";

    /// <summary>"1 person", "349 people".</summary>
    public static string Counted(long count, string one, string? many = null) => $"{Count(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string People(double count) => Count(count) == "1" ? "1 person" : $"{Count(count)} people";

    /// <summary>To three significant figures or the nearest whole number, whichever says more.</summary>
    public static string Figure(double number)
    {
        var decimals = number == 0 ? 0 : Math.Clamp(2 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, 9);
        return number.ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    public static string P(double? p) => p < 0.001 ? "< 0.001" : Number(p, 3);

    /// <summary>"A", "A and B", "A, B and C".</summary>
    public static string List(IEnumerable<string> items) =>
        items.ToList() is [_, _, ..] all ? $"{string.Join(", ", all[..^1])} and {all[^1]}" : string.Concat(items);

    public static string Date(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    public static string Date(DateTime utc) => Date(DateOnly.FromDateTime(utc));

    public static string Time(DateTime utc) => utc.ToString("d MMM yyyy, HH:mm 'UTC'", CultureInfo.InvariantCulture);
}
