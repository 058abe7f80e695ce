using Crc.Analysis;
using Crc.Data.Import.Values;

namespace Crc.Portal.Reports.Planning;

/// <summary>A row of percentages as people type it: "30, 25, 20", "30% 25% 20%" or, with decimal commas, "30; 25; 12,5".</summary>
internal static class Percentages
{
    /// <returns>The percentages as shares of 1.</returns>
    public static Outcome<List<double>> Parse(string text)
    {
        var shares = Split(text).Select(part => (PlainNumber.Parse(part) ?? double.NaN) / 100).ToList();
        return shares.Exists(double.IsNaN)
            ? new WordedRefusal(
                T("The coverage cannot be read. Write a percentage for each list, with commas between, such as 30, 25, 12.5."))
            : shares;
    }

    public static string Write(IEnumerable<double> shares) => string.Join(
        Language.Current.HasDecimalComma ? "; " : ", ",
        shares.Select(share => Math.Round(100 * share, 6).ToString(Language.Current.Culture)));

    /// <summary>A comma inside a number stands before its decimals if the language has it so, and something else parts the row.</summary>
    private static IEnumerable<string> Split(string text)
    {
        var parts = text.Split([';', '%', ' ', '\u00A0', '\u202F']).Select(part => part.Trim(',')).Where(part => part != "").ToList();
        return Language.Current.HasDecimalComma && parts.Count > 1
            ? parts
            : parts.SelectMany(part => part.Split(',', StringSplitOptions.RemoveEmptyEntries));
    }
}
