namespace Crc.Portal.Localization;

/// <summary>Numbers, dates and lists as every page, message and report writes them, in the current language.</summary>
internal static class Format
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
                .ToString($"N{decimals}", Language.Current.Culture).Replace('-', '−')
            : Missing;

    public static string Percent(double? share, int decimals = 0) =>
        share is { } number && double.IsFinite(number) ? T($"{Number(100 * number, decimals)}%") : Missing;

    /// <summary>"1,524 to 3,795".</summary>
    public static string Range(double? lower, double? upper, int decimals = 0) => Range(lower, upper, limit => Number(limit, decimals));

    /// <summary>An upper limit that does not exist is unbounded.</summary>
    public static string Range(double? lower, double? upper, Func<double?, string> write) =>
        upper is { } limit && double.IsFinite(limit) ? T($"{write(lower)} to {write(limit)}") : T($"{write(lower)} to unbounded");

    /// <summary>"1 person", "349 people".</summary>
    public static string People(double count) =>
        Plural((long)Math.Round(count, MidpointRounding.AwayFromZero), $"{Count(count)} person", $"{Count(count)} people");

    /// <summary>To three significant figures or the nearest whole number, whichever says more.</summary>
    public static string Figure(double? value) => Significant(value, 3);

    /// <summary>For a rate that was rounded to two significant figures, to which a third would be a false zero.</summary>
    public static string TwoFigures(double? value) => Significant(value is { } number ? Math.Round(number, 12) : null, 2);

    public static string PValue(double? p) => p < 0.001 ? $"< {Number(0.001, 3)}" : Number(p, 3);

    /// <summary>"A", "A and B", "A, B and C".</summary>
    public static string List(IEnumerable<string> items) =>
        items.ToList() is [_, _, ..] all ? T($"{string.Join(", ", all[..^1])} and {all[^1]}") : string.Concat(items);

    /// <summary>"A", "A or B", "A, B or C".</summary>
    public static string Alternatives(IEnumerable<string> items) =>
        items.ToList() is [_, _, ..] all ? T($"{string.Join(", ", all[..^1])} or {all[^1]}") : string.Concat(items);

    /// <summary>The first of a month has a pattern of its own, since French writes "1er".</summary>
    public static string Date(DateOnly date) =>
        date.Day == 1 ? T($"1 {NameMonth(date)} {date:yyyy}") : T($"{date.Day} {NameMonth(date)} {date:yyyy}");

    /// <summary>The last day is given in parts, so that dates have another pattern than numbers: "du … au …" and not "… à …".</summary>
    public static string Period(DateOnly first, DateOnly last) => T($"{Date(first)} to {last.Day} {NameMonth(last)} {last:yyyy}");

    public static string Date(DateTime utc) => Date(DateOnly.FromDateTime(utc));

    public static string Time(DateTime utc) => T($"{utc.Day} {utc:MMM} {utc:yyyy}, {utc:HH:mm} UTC");

    /// <summary>In some languages a month has another form after a day, such as "27 marca" for "marzec" in Polish.</summary>
    private static string NameMonth(DateOnly date) => Language.Current.Culture.DateTimeFormat.MonthGenitiveNames[date.Month - 1];

    /// <summary>For a phrase of ours that also stands inside sentences, such as "intervalle de confiance à 95 %".</summary>
    public static string AsHeading(this string phrase) => char.ToUpper(phrase[0], Language.Current.Culture) + phrase[1..];

    private static string Significant(double? value, int figures)
    {
        if (value is not { } number)
        {
            return Missing;
        }

        var decimals = number == 0 ? 0 : Math.Clamp(figures - 1 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, 9);
        return number.ToString($"N{decimals}", Language.Current.Culture);
    }
}
