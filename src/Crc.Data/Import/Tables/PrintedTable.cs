using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>A table as R, Stata or SAS prints it: lined up with spaces, perhaps in a box, and with no separator to split it by.</summary>
internal static partial class PrintedTable
{
    private const int MaxBytes = 1_000_000;

    /// <returns>The same lines with tabs between their cells; null if the text is not such a table.</returns>
    public static byte[]? ToTabSeparated(byte[] content)
    {
        if (content.Length > MaxBytes || content.AsSpan().ContainsAny("\t\0"u8) || !Utf8.IsValid(content))
        {
            return null;
        }

        var text = Encoding.UTF8.GetString(content).TrimStart('\uFEFF');
        var joined = JoinLayers(text.ReplaceLineEndings("\n").Split('\n'));
        string[] lines = [.. joined.Select(line => Surroundings().IsMatch(line) ? "" : line)];
        var filled = lines.Count(line => line is not "");
        if (CutShort().IsMatch(text) || lines.Count(Separator().IsMatch) * 3 >= filled)
        {
            return null;
        }

        var rows = SplitAtWideGaps(lines) ?? SplitAtSpaces(lines);
        if (rows is null)
        {
            return null;
        }

        // What a short line lacks is on its left: the heading of the row numbers, or a label that is written only once.
        var width = rows.Where(IsData).Max(row => row.Count);
        var padded = rows.Zip(lines, (row, line) =>
            row.Count > width ? line.Trim() : new string('\t', width - row.Count) + string.Join('\t', row));
        return Encoding.UTF8.GetBytes("sep=\t\n" + string.Join('\n', padded));
    }

    /// <summary>R prints a third variable as layers, each under ", , sex = F" and with its own two lines of headings.</summary>
    private static IEnumerable<string> JoinLayers(string[] lines)
    {
        var layer = Match.Empty;
        var layers = 0;
        var linesInLayer = 0;
        foreach (var line in lines)
        {
            if (Layer().Match(line) is { Success: true } next)
            {
                layer = next;
                layers++;
                linesInLayer = 0;
                yield return "";
                continue;
            }

            yield return layers == 0 || string.IsNullOrWhiteSpace(line) ? line : ++linesInLayer switch
            {
                <= 2 when layers > 1 => "",
                1 => line,
                2 => $"\"{layer.Groups["name"]}\" {line}",
                _ => $"\"{layer.Groups["level"]}\" {line}",
            };
        }
    }

    private static bool IsData(List<string> row) => row is [.., var last] && (!IsWord(last) || (row.Count > 1 && !IsWord(row[^2])));

    private static bool IsWord(string cell) =>
        WholeNumbers.Number(cell.TrimEnd('%')) is null && Presence.Parse(cell) is null && cell is not ("NA" or ".");

    private static List<string> Split(string line, Regex cell) => [.. cell.Matches(line).Select(match => match.Value)];

    private static List<List<string>>? SplitAtWideGaps(string[] lines)
    {
        var rows = lines.Select(line => Split(line, Phrase())).ToList();
        var first = rows.FindIndex(IsData);
        var isRegular = first > 0
            && rows.Skip(first).All(row => row is [] || row.Count == rows[first].Count)
            && rows.Take(first).LastOrDefault(row => row is not [])?.Count == rows[first].Count
            && rows[first].Count > 1;

        // Where single spaces part the columns, several numbers end up in one cell.
        static bool IsSeveralNumbers(string cell) => IsWord(cell) && !cell.Split(' ').Any(IsWord);
        return isRegular && !rows.Skip(first).SelectMany(row => row).Any(IsSeveralNumbers) ? rows : null;
    }

    private static List<List<string>>? SplitAtSpaces(string[] lines)
    {
        var rows = lines.Select(line => Split(line, Word())).ToList();
        var data = rows.FindAll(IsData);
        if (data is [])
        {
            return null;
        }

        var usual = data.CountBy(row => row.Count).MaxBy(width => (width.Value, -width.Key)).Key;
        data.ForEach(row => JoinWords(row, usual));

        // A space inside 850 000 would pass for the start of another column.
        var headings = rows.TakeWhile(row => !IsData(row)).LastOrDefault(row => row is not []);
        var hasStrayColumn = headings?.Count == data[0].Count - 1 && headings.Count > 1 && IsWord(data[0][0]);
        var hasStrayDigits = data.Exists(row => row.Skip(1).Any(cell => cell is ['0', >= '0' and <= '9', >= '0' and <= '9']));
        return hasStrayColumn || hasStrayDigits ? null : rows;
    }

    /// <summary>A line with more words than the others has a label such as "Both sexes".</summary>
    private static void JoinWords(List<string> row, int width)
    {
        for (var index = row.Count - 1; index > 0 && row.Count > width; index--)
        {
            if (IsWord(row[index]) && IsWord(row[index - 1]))
            {
                row[index - 1] += " " + row[index];
                row.RemoveAt(index);
            }
        }
    }

    /// <summary>Rules, the command that printed the table, test statistics, and R's remarks and column types.</summary>
    [GeneratedRegex(@"^[-+=|:_\s\u2500-\u257F]*$|^(> |\. |#)|^\s*(<\w+>\s*)+$|\S = +\d")]
    private static partial Regex Surroundings();

    [GeneratedRegex("^, , (?<name>[^,=]+) = (?<level>[^,=]+)$")]
    private static partial Regex Layer();

    [GeneratedRegex(@"\d more rows?|omitted \d+ rows?|rows omitted|--more--")]
    private static partial Regex CutShort();

    [GeneratedRegex(@";|,(?!\d{3}\b)|(?<!\d),")]
    private static partial Regex Separator();

    [GeneratedRegex(@"""[^""]*""|[^\s|│]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"[^\s|│]+( [^\s|│]+)*")]
    private static partial Regex Phrase();
}
