using System.Text;

namespace Crc.Data.Import.Files;

/// <summary>Who uses a code page, which is how a person tells it from the others.</summary>
internal enum CodePageKind
{
    Western,
    Central,
    Turkish,
    Baltic,
    Cyrillic,
    Greek,
    Hebrew,
    Arabic,
    Thai,
    SimplifiedChinese,
    TraditionalChinese,
    Japanese,
    Korean,
    MacWestern,
    MacCentral,
    MacCyrillic,
    DosWestern,
    DosCentral,
    DosCyrillic,
    UnixCentral,
    UnixCyrillic,
    UnixJapanese,
}

/// <summary>An encoding from before Unicode that can be told from a file's spelling.</summary>
/// <param name="Rarity">How much less often it is met than the western code page of Windows, as a natural logarithm.</param>
internal sealed record CodePage(CodePageKind Kind, string Name, double Rarity, IReadOnlyList<Alphabet> Alphabets)
{
    public static IReadOnlyList<CodePage> All { get; } =
    [
        new(CodePageKind.Western, TextEncoding.Western, 0, Alphabet.Western),
        new(CodePageKind.Central, TextEncoding.Central, 2, Alphabet.Central),
        new(CodePageKind.Turkish, "windows-1254", 3, [Alphabet.Turkish]),
        new(CodePageKind.Baltic, "windows-1257", 4.5, Alphabet.Baltic),
        new(CodePageKind.Cyrillic, "windows-1251", 2, Alphabet.Cyrillic),
        new(CodePageKind.Greek, "windows-1253", 3, [Alphabet.Greek]),
        new(CodePageKind.Hebrew, "windows-1255", 4, [Alphabet.Hebrew]),
        new(CodePageKind.Arabic, "windows-1256", 3, [Alphabet.Arabic]),
        new(CodePageKind.Thai, "windows-874", 3, [Alphabet.Thai]),
        new(CodePageKind.SimplifiedChinese, "gb18030", 2, [Alphabet.Chinese]),
        new(CodePageKind.TraditionalChinese, "big5", 3, [Alphabet.Chinese]),
        new(CodePageKind.Japanese, "shift_jis", 3, [Alphabet.Japanese]),
        new(CodePageKind.Korean, "ks_c_5601-1987", 3, [Alphabet.Korean]),
        new(CodePageKind.MacWestern, "macintosh", 3, Alphabet.Western),
        new(CodePageKind.MacCentral, "x-mac-ce", 7, [.. Alphabet.Central, .. Alphabet.Baltic]),
        new(CodePageKind.MacCyrillic, "x-mac-cyrillic", 6, Alphabet.Cyrillic),
        new(CodePageKind.DosWestern, "ibm850", 4, Alphabet.Western),
        new(CodePageKind.DosCentral, "ibm852", 7, Alphabet.Central),
        new(CodePageKind.DosCyrillic, "cp866", 5, Alphabet.Cyrillic),
        new(CodePageKind.UnixCentral, "iso-8859-2", 5, Alphabet.Central),
        new(CodePageKind.UnixCyrillic, "koi8-u", 5, Alphabet.Cyrillic),
        new(CodePageKind.UnixJapanese, "euc-jp", 6, [Alphabet.Japanese]),
    ];

    /// <summary>The East Asian code pages keep their everyday characters together, in one block of two-byte codes.</summary>
    public (int First, int Last, int LeastSecondByte)? EverydayCodes => Kind switch
    {
        CodePageKind.SimplifiedChinese => (0xB0A1, 0xD7F9, 0xA1),
        CodePageKind.TraditionalChinese => (0xA440, 0xC67E, 0x40),
        CodePageKind.Japanese => (0x8140, 0x9872, 0x40),
        CodePageKind.Korean => (0xB0A1, 0xC8FE, 0xA1),
        CodePageKind.UnixJapanese => (0xA1A1, 0xCFD3, 0xA1),
        _ => null,
    };

    public Encoding Encoding => CodePagesEncodingProvider.Instance.GetEncoding(Name)!;

    public bool IsLatin => Alphabets[0].IsLatin;

    public bool IsMac => Kind is CodePageKind.MacWestern or CodePageKind.MacCentral or CodePageKind.MacCyrillic;
}
