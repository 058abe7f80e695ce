using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>The encoding of a text file, with a note when it had to be inferred.</summary>
/// <remarks>
/// Statistical detectors are trained on prose, and a list of names gives them too little to go on. The western and central European
/// code pages are told apart here by spelling: read with the wrong one, letters turn up where no language puts them.
/// </remarks>
internal sealed partial record TextEncoding(Encoding Encoding, ReadingNote? Note = null)
{
    public const string Western = "windows-1252";
    public const string Central = "windows-1250";

    private const int SampleBytes = 1 << 20;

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
            return CodePagesEncodingProvider.Instance.GetEncoding(chosen) is { } named
                ? new TextEncoding(named)
                : new UserFileRefusal.UnknownCodePage(chosen);
        }

        return LineOfStrayByte(content) is { } line ? new UserFileRefusal.MixedEncodings(line) : InferCodePage(content);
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

    /// <summary>Text in a code page is seldom valid UTF-8 by chance, so as many good sequences as bad ones mean a mixture.</summary>
    private static int? LineOfStrayByte(ReadOnlySpan<byte> content)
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

        return good >= bad || content.StartsWith(Encoding.UTF8.Preamble) ? content[..firstBad].Count((byte)'\n') + 1 : null;
    }

    private static Outcome<TextEncoding> InferCodePage(ReadOnlySpan<byte> content)
    {
        var start = Math.Max(0, content.IndexOfAnyExceptInRange<byte>(0, 127) - 100);
        var sample = content.Slice(start, Math.Min(content.Length - start, SampleBytes));
        var western = CodePagesEncodingProvider.Instance.GetEncoding(Western)!;
        var central = CodePagesEncodingProvider.Instance.GetEncoding(Central)!;
        var asWestern = western.GetString(sample);
        var asCentral = central.GetString(sample);

        var isCentral = CentralSpelling().Count(asCentral) > WesternSpelling().Count(asWestern);
        var text = isCentral ? asCentral : asWestern;
        if (Garbled().Count(text) * 3 > NonAsciiRun().Count(text))
        {
            return new UserFileRefusal.UnrecognisedEncoding();
        }

        var note = asWestern == asCentral ? null : new ReadingNote.EncodingInferred(isCentral);
        return new TextEncoding(isCentral ? central : western, note);
    }

    [GeneratedRegex("""
        \p{L}[łąśźżľťşţŁĄŚŻšžŠŽ] | [łśźżľťşţŁŚŻĽŞŢšžŠŽĐ]\p{L}  # symbols, or foreign letters, in the west
        | (?i: [aeiouyáéí][čćřň][aeiouyáéíkn] | [aeioá][ćř]\b | [aoá]č\b | vič\b | \b[čřć][aeiouáí] | ř[aeiáí] | đ[aeiou]
             | ń(?![aeiouáéíóú]) | [ěů]\p{L} | ő(?!e) | ă(?![oe])\p{L} | [^ăo\W]{3}ă\b | ę[bdkgp] | ű[^trlnm] )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CentralSpelling();

    [GeneratedRegex("""
        (?i: ñ[aeiouáéíóú] | ã[oe] | õe | [àå] | [^aeiou\W][òìùè]\b | [^aeouá\W][èøæ][^aeiouáíkn\W] | [^aeiouá\W][èøæ]n | [aeo]ï | œu )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex WesternSpelling();

    /// <summary>
    /// Another alphabet (a run of accented letters), or the code pages of DOS and the Mac (a symbol or capital in a word).
    /// </summary>
    [GeneratedRegex(@"[^\x00-\x7F]{5,}|\b[^\x00-\x7F]{3,4}\b|[a-z][\p{Lu}‚„†‡ˆ‰‹¤¢¥§ƒ\x80-\x9F-[A-Z]]|[A-Za-z][‚„”†‡¤¢¡\x80-\x9F][a-z]")]
    private static partial Regex Garbled();

    [GeneratedRegex(@"[^\x00-\x7F]+")]
    private static partial Regex NonAsciiRun();
}
