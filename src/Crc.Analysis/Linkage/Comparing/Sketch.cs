using System.Numerics;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>
/// Sixteen bytes about a text, which are enough to show that most pairs of texts are nothing alike. Millions of pairs are compared, and
/// the sketches fit in the processor's cache where the texts do not.
/// </summary>
internal readonly struct Sketch
{
    private const int CharactersKept = 7;

    // The first characters, a byte each, and above them the length.
    private readonly ulong start;
    private readonly uint characters;
    private readonly byte sound;
    private readonly byte spelling;
    private readonly bool hasNicknames;
    private readonly bool hasWords;

    /// <param name="sound">A number that texts which sound alike have in common.</param>
    /// <param name="spelling">The same for two spellings of one name.</param>
    public Sketch(string text, int sound, ulong spelling, bool hasNicknames, bool hasWords)
    {
        this.sound = (byte)StableHash.Mix(1, (ulong)sound);
        this.spelling = (byte)spelling;
        this.hasNicknames = hasNicknames;
        this.hasWords = hasWords;
        start = (ulong)(byte)text.Length << (8 * CharactersKept);
        for (var index = 0; index < text.Length; index++)
        {
            start |= index < CharactersKept ? (ulong)(byte)text[index] << (8 * index) : 0;
            characters |= 1U << (text[index] % 32);
        }
    }

    /// <summary>False only if <see cref="Vocabulary.CompareNames"/> would find the two different in every way.</summary>
    public bool MayResembleName(in Sketch other) =>
        BitOperations.PopCount(characters ^ other.characters) <= 4
        || (characters & other.characters) == Math.Min(characters, other.characters)
        || sound == other.sound
        || spelling == other.spelling
        || (hasNicknames && other.hasNicknames)
        || hasWords
        || other.hasWords;

    /// <summary>Between texts of one length, a slip changes two characters at most, and those are neighbours.</summary>
    public bool MayBeOneSlipFrom(in Sketch other)
    {
        var difference = start ^ other.start;
        var firstDifferent = BitOperations.TrailingZeroCount(difference) & ~7;
        return difference >> (8 * CharactersKept) != 0 || difference >> firstDifferent <= ushort.MaxValue;
    }
}
