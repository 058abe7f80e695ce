using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>The encoding of a text file.</summary>
/// <param name="Sample">Null for Unicode.</param>
/// <param name="Likely">The code pages that the file's spelling leaves open, this one first. Null when nothing was inferred.</param>
internal sealed record TextEncoding(Encoding Encoding, CodePageSample? Sample = null, IReadOnlyList<CodePage>? Likely = null)
{
    public const string Western = "windows-1252";
    public const string Central = "windows-1250";

    // UTF-32 comes first because its mark begins with that of UTF-16.
    private static readonly Encoding[] Marked = [Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode];

    public static Outcome<TextEncoding> Detect(ReadOnlySpan<byte> content, string? chosen)
    {
        if (WideEncoding(content) is { } wide)
        {
            return new TextEncoding(wide);
        }

        var head = content[..Math.Min(content.Length, 4096)];
        if (head.CountAny<byte>(1, 2, 3, 4, 5, 6, 7, 8) * 100 > head.Length || head.Count((byte)0) * 2 > head.Length)
        {
            return new UserFileRefusal.NotText();
        }

        if (Utf8.IsValid(content))
        {
            return new TextEncoding(Encoding.UTF8);
        }

        if (chosen is not null)
        {
            var name = CellText.Key(chosen) is "latin1" or "iso88591" or "ansi" ? Western : chosen;
            return CodePagesEncodingProvider.Instance.GetEncoding(name) is { } named
                ? new TextEncoding(named, new CodePageSample(content))
                : new UserFileRefusal.UnknownCodePage(chosen);
        }

        var sample = new CodePageSample(content);
        var likely = sample.FindLikely();
        if (LineOfStrayByte(content, likely is [{ IsLatin: false }, ..] ? 3 : 1) is { } line)
        {
            return new UserFileRefusal.MixedEncodings(line);
        }

        return likely is [var best, ..] ? new TextEncoding(best.Encoding, sample, likely) : new UserFileRefusal.UnrecognisedEncoding();
    }

    private static Encoding? WideEncoding(ReadOnlySpan<byte> content)
    {
        foreach (var encoding in Marked)
        {
            if (content.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        return content switch
        {
            [not 0, 0, not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
    }

    /// <summary>Text in a code page is seldom valid UTF-8 by chance, so many good sequences among the bad ones mean a mixture.</summary>
    /// <param name="goodForEachBad">How many are many. Chance gives more of them in a script that is wholly beyond ASCII.</param>
    private static int? LineOfStrayByte(ReadOnlySpan<byte> content, int goodForEachBad)
    {
        var good = 0;
        var bad = 0;
        var firstBad = 0;
        for (var at = 0; content[at..].IndexOfAnyExceptInRange<byte>(0, 127) is >= 0 and var skipped;)
        {
            at += skipped;
            if (Rune.DecodeFromUtf8(content[at..], out _, out var length) == OperationStatus.Done)
            {
                good++;
            }
            else if (bad++ == 0)
            {
                firstBad = at;
            }

            at += length;
        }

        var isMixed = good >= (long)bad * goodForEachBad || content.StartsWith(Encoding.UTF8.Preamble);
        return isMixed ? content[..firstBad].Count((byte)'\n') + 1 : null;
    }
}
