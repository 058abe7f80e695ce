namespace Crc.Portal.Wording.Import;

/// <summary>Text from a user's file, as a message shows it.</summary>
internal static class Quotation
{
    private const int MaxLength = 40;

    public static string Quote(string cell) => T($"\"{Shorten(cell)}\"");

    public static string QuoteAll(IEnumerable<string> cells) => string.Join(", ", cells.Select(Quote));

    private static string Shorten(string cell) =>
        cell.Length <= MaxLength ? cell : $"{string.Concat(cell.EnumerateRunes().Take(MaxLength - 1))}…";
}
