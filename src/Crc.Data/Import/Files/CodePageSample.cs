using System.Text;

namespace Crc.Data.Import.Files;

/// <summary>A code page, and a few of a file's words as it reads them.</summary>
internal sealed record CodePageReading(CodePageKind Kind, string Name, IReadOnlyList<string> Words);

/// <summary>The parts of a text file that depend on its code page.</summary>
internal sealed class CodePageSample
{
    private const int MaxRuns = 400;
    private const int MaxRunBytes = 200;
    private const int MaxBytesSearched = 1 << 22;
    private const int WordsShown = 4;

    // A code page is ruled out when another makes the text this much likelier, as a natural logarithm.
    private const double DecisiveLead = 2;

    // A word or two of one script can pass for another by chance.
    private const int FewBytes = 10;
    private const double DecisiveLeadOfAWord = 8;

    // No language's names cost this much for each byte beyond ASCII.
    private const double NonsenseCostPerByte = 10;

    private const double RareCharacterCost = 4;

    // Only the old Mac ends its lines with a carriage return alone.
    private const double MacLineEndLead = 4;

    private readonly List<byte[]> runs = [];
    private readonly bool hasMacLineEnds;

    public CodePageSample(ReadOnlySpan<byte> content)
    {
        hasMacLineEnds = content.Contains((byte)'\r') && !content.Contains((byte)'\n');
        var seen = new HashSet<string>();
        var limit = (long)content.IndexOfAnyExceptInRange<byte>(0, 127) + MaxBytesSearched;
        for (var at = 0; at < limit && runs.Count < MaxRuns && content[at..].IndexOfAnyExceptInRange<byte>(0, 127) is >= 0 and var skip;)
        {
            // No code page uses a byte below '0' within a character, so the text can be cut there.
            var start = content[..(at + skip)].LastIndexOfAnyInRange<byte>(0, 0x2F) + 1;
            at = content[(at + skip)..].IndexOfAnyInRange<byte>(0, 0x2F) is >= 0 and var rest ? at + skip + rest : content.Length;
            var run = content[start..Math.Min(at, start + MaxRunBytes)];
            if (seen.Add(Convert.ToBase64String(run)))
            {
                runs.Add(run.ToArray());
            }
        }
    }

    /// <returns>The code pages that spelling leaves open and that read the file differently, likeliest first. None for nonsense.</returns>
    public List<CodePage> FindLikely()
    {
        var judged = CodePage.All.Select(page => (Page: page, Words: Words(page)))
            .Select(read => (read.Page, Text: string.Join(' ', read.Words), Cost: Cost(read.Page, read.Words)))
            .OrderBy(read => read.Cost)
            .ToList();
        var least = judged[0].Cost;
        var bytes = runs.Sum(run => run.Count(unit => unit > 127));
        var lead = judged[0].Page.IsLatin || bytes > FewBytes ? DecisiveLead : DecisiveLeadOfAWord;
        return least > (NonsenseCostPerByte * bytes) + DecisiveLead
            ? []
            : [.. judged.Where(read => read.Cost < least + lead).DistinctBy(read => read.Text).Select(read => read.Page)];
    }

    /// <summary>Shows first the words on which the code pages differ most.</summary>
    public List<CodePageReading> Show(IReadOnlyList<CodePage> pages)
    {
        var shown = runs.OrderByDescending(run => pages.Select(page => page.Encoding.GetString(run)).Distinct().Count()).Take(WordsShown);
        return [.. pages.Select(page => new CodePageReading(page.Kind, page.Name, [.. Words(page, shown).Take(WordsShown)]))];
    }

    private static int CountRareCharacters(CodePage page, List<string> words)
    {
        if (page.EverydayCodes is not var (first, last, leastSecondByte))
        {
            return 0;
        }

        var encoding = page.Encoding;
        return words.SelectMany(word => word).Count(letter => encoding.GetBytes($"{letter}") is [var lead, var second, ..]
            && ((lead << 8) + second < first || (lead << 8) + second > last || second < leastSecondByte));
    }

    /// <summary>Some decoders put a harmless sign for bytes that their code page does not have.</summary>
    private int CountUnreadable(Encoding encoding) =>
        encoding.IsSingleByte ? 0 : runs.Count(run => !encoding.GetBytes(encoding.GetString(run)).SequenceEqual(run));

    private double Cost(CodePage page, List<string> words) => page.Rarity
        - (page.IsMac && hasMacLineEnds ? MacLineEndLead : 0)
        + (CountRareCharacters(page, words) * RareCharacterCost)
        + (CountUnreadable(page.Encoding) * NonsenseCostPerByte)
        + SpellingCost.Compute(words, page.Alphabets);

    private List<string> Words(CodePage page, IEnumerable<byte[]>? some = null)
    {
        // What a code page cannot read must count against it, so it may not become a plain question mark.
        var encoding = (Encoding)page.Encoding.Clone();
        encoding.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        return [.. SpellingCost.FindWords(string.Join(' ', (some ?? runs).Select(encoding.GetString))).Distinct()];
    }
}
