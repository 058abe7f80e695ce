namespace Crc.Analysis.Identifiers;

/// <summary>What clerks write where they have no name. Everyone who was given one would otherwise be linked as one person.</summary>
internal static class PlaceholderNames
{
    private static readonly HashSet<string> NeverNames = Words("""
        unknown unk unkn unkown unknwn ukn notknown unidentified unnamed noname nameless anon anonymous withheld refused declined redacted
        confidential missing notgiven notstated fnu lnu nfn nln nosurname nolastname nofirstname firstname lastname surname forename dummy
        babyboy babygirl newborn inconnu inconnue anonyme sansnom desconocido desconocida sinnombre noidentificado noidentificada anonimo
        anonima desconhecido desconhecida ignorado naoidentificado semnome sconosciuto sconosciuta ignoto ignota unbekannt anonym onbekend
        anoniem nieznany nieznana okänd ukjent ukendt tuntematon bilinmiyor hajulikani tidakdiketahui неизвестный неизвестная неизвестно
        невідомий невідома невідомо مجهول مجهولة ناشناس अज्ञात ไม่ทราบ 无名氏 不详 不明 未知 미상
        """);

    // Each of these is somebody's name, so it is a placeholder only where the rest of the name is one too.
    private static readonly HashSet<string> Descriptions =
        Words("male female woman boy girl baby infant adult person patient client test nn none homme femme hombre mujer");

    private static readonly HashSet<string> StockSurnames = Words("doe roe bloggs mustermann musterfrau detal pallino nescio");

    private static readonly HashSet<string> StockNames = Words("""
        johndoe janedoe babydoe richardroe janeroe joebloggs maxmustermann erikamustermann erikamusterfrau fulanodetal fulanadetal
        pincopallino nomennescio
        """);

    /// <summary>Whether one part of a name is a placeholder whatever the other is, as UNK and "Unknown male 2" are.</summary>
    public static bool IsNeverAName(string name)
    {
        var text = Letters(name);
        return NeverNames.Contains(text)
            || (text.Length > 2 && text[0] is 'X' or 'Z' && !text.AsSpan().ContainsAnyExcept(text[0]))
            || (name.Split(' ', '-', '_') is { Length: > 1 } words
                && words.Any(word => NeverNames.Contains(Letters(word)))
                && words.Select(Letters).All(word => IsBlank(word) || Descriptions.Contains(word)));
    }

    /// <summary>Whether <see cref="IsWholeName"/> can hold for a name with this part, which is far quicker to ask.</summary>
    public static bool MayBePart(string name) =>
        Letters(name) is var text && (Descriptions.Contains(text) || StockSurnames.Contains(text) || StockNames.Contains(text));

    /// <summary>Whether the two together are a placeholder, as John Doe and Unidentified Male are, in either order.</summary>
    public static bool IsWholeName(string? forename, string? surname)
    {
        var first = Letters(NameAffixes.Remove(forename ?? ""));
        var second = Letters(NameAffixes.Remove(surname ?? ""));
        return StockNames.Contains(first + second)
            || StockNames.Contains(second + first)
            || ((IsBlank(first) || Descriptions.Contains(first)) && (IsBlank(second) || Descriptions.Contains(second)));
    }

    private static bool IsBlank(string text) => text.Length == 0 || NeverNames.Contains(text);

    // Digits are dropped because clerks number their unknown people. Other scripts are not transliterated, since the Chinese word for
    // "unknown" would then be the same as a real name.
    private static string Letters(string name)
    {
        const char LastLatin = '\u024F';
        var letters = name.All(char.IsLetter) ? name : string.Concat(name.Where(char.IsLetter));
        return letters.AsSpan().ContainsAnyExceptInRange('\0', LastLatin) ? letters.ToUpperInvariant() : MatchText.Normalise(letters);
    }

    private static HashSet<string> Words(string text) =>
        [.. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(Letters)];
}
