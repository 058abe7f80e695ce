namespace Crc.Analysis.Linkage.Comparing;

/// <summary>Evens out the ways in which languages spell one sound, so that two transliterations of a name come out the same.</summary>
internal static class Spelling
{
    // Unlike Soundex, this keeps three kinds of vowel apart: Hassan and Hussein are often twins.
    private static readonly (string Written, string Sound)[] Sounds =
    [
        ("SHCH", "S"), ("TSCH", "C"), ("SZCZ", "S"), ("TCH", "C"), ("SCH", "S"), ("DZH", "J"), ("DJ", "J"), ("SH", "S"), ("SZ", "S"),
        ("CZ", "C"), ("CH", "C"), ("KH", "H"), ("GH", "G"), ("TH", "T"), ("DH", "D"), ("PH", "F"), ("ZH", "J"), ("X", "KS"), ("Q", "K"),
        ("C", "K"), ("W", "V"), ("FF", "V"), ("Z", "S"), ("J", "I"), ("Y", "I"), ("EE", "I"), ("OE", "O"), ("UE", "U"), ("O", "U"),
        ("E", "A"),
    ];

    /// <param name="text">A normalised name. MOHAMMED and MUHAMAD give the same, as do JURIJ and YOURI.</param>
    public static string Fold(string text)
    {
        var folded = Sounds.Aggregate(text, (partly, rule) => partly.Replace(rule.Written, rule.Sound, StringComparison.Ordinal));
        return string.Concat(folded.Where((letter, at) => at == 0 || letter != folded[at - 1])).TrimEnd('H');
    }
}
