using System.Numerics;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>Every distinct text of a linkage, by number, with what it takes to grade two of them quickly. Number 0 is the blank.</summary>
internal sealed class Vocabulary(IEnumerable<string> texts)
{
    private const int MinLengthForTwoEdits = 5;

    private readonly Word[] words = [.. texts.Select(Word.FromText)];

    public string this[int number] => words[number].Text;

    public bool SoundAlike(int first, int second) => words[first].Sound != 0 && words[first].Sound == words[second].Sound;

    /// <summary>Grades two codes that are not the same.</summary>
    public Agreement CompareCodes(int first, int second) =>
        Within(1, words[first], words[second]) ? Agreement.OneApart : Agreement.Different;

    /// <summary>Grades two names that are not the same.</summary>
    public Agreement CompareNames(int first, int second)
    {
        var (shorter, longer) = words[first].Length <= words[second].Length ? (words[first], words[second]) : (words[second], words[first]);
        if (shorter.Length > 1 && Within(1, shorter, longer))
        {
            return Agreement.OneApart;
        }

        var shortened = (shorter.Characters & ~longer.Characters) == 0 && longer.Text.StartsWith(shorter.Text, StringComparison.Ordinal);
        if (shortened || (longer.Length >= MinLengthForTwoEdits && Within(2, shorter, longer)))
        {
            return Agreement.Similar;
        }

        return SoundAlike(first, second) ? Agreement.SameSound : Agreement.Different;
    }

    // An edit changes the set of characters by two at most, which rules out nearly every pair without reading its text.
    private static bool Within(int edits, in Word first, in Word second) =>
        BitOperations.PopCount(first.Characters ^ second.Characters) <= 2 * edits && Edits.AtMost(edits, first.Text, second.Text);

    private readonly record struct Word(string Text, int Length, ulong Characters, int Sound)
    {
        public static Word FromText(string text) => new(
            text,
            text.Length,
            text.Aggregate(0UL, (set, character) => set | (1UL << (character - '0'))),
            Soundex.Encode(text).Aggregate(0, (packed, character) => (packed << 8) | character));
    }
}
