using System.Numerics;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>A normalised text.</summary>
/// <param name="Words">For a name, its normalised words. Null for any other text.</param>
internal readonly record struct Term(string Text, string[]? Words);

/// <summary>Every distinct text of a linkage, by number, with what it takes to grade two of them quickly. Number 0 is the blank.</summary>
internal sealed class Vocabulary
{
    private const int MinLengthForTwoEdits = 5;
    private const int MinLengthOfPart = 4;

    private readonly Entry[] entries;
    private readonly Sketch[] sketches;
    private readonly uint[] letters;

    public Vocabulary(Term[] terms)
    {
        entries = Batches.Compute(terms.Length, number => Entry.FromTerm(terms[number]));
        sketches = Array.ConvertAll(
            entries, entry => new Sketch(entry.Text, entry.Sound, entry.Spelling, entry.FormOf is not null, entry.Words is not null));
        letters = Batches.Compute(terms.Length, number => SumLetters(terms[number].Text));
    }

    public string this[int number] => entries[number].Text;

    public bool SoundAlike(int first, int second) => entries[first].Sound != 0 && entries[first].Sound == entries[second].Sound;

    /// <summary>A hash of the letters that adds up, so the parts of a name give the same sum however it is divided.</summary>
    public uint Letters(int number) => letters[number];

    /// <summary>Grades two codes that are not the same.</summary>
    public Agreement CompareCodes(int first, int second) =>
        sketches[first].MayBeOneSlipFrom(sketches[second]) && Within(1, entries[first], entries[second])
            ? Agreement.OneApart
            : Agreement.Different;

    /// <summary>Grades two names that are not the same.</summary>
    public Agreement CompareNames(int first, int second)
    {
        if (!sketches[first].MayResembleName(sketches[second]))
        {
            return Agreement.Different;
        }

        var isFirstShorter = entries[first].Length <= entries[second].Length;
        ref readonly var shorter = ref entries[isFirstShorter ? first : second];
        ref readonly var longer = ref entries[isFirstShorter ? second : first];
        if (shorter.Length > 1 && Within(1, shorter, longer))
        {
            return Agreement.OneApart;
        }

        if (AreVariants(shorter, longer))
        {
            return Agreement.Variant;
        }

        if (HasWordsOf(longer, shorter) || HasWordsOf(shorter, longer))
        {
            return Agreement.PartOfName;
        }

        if (IsShortened(shorter, longer) || (longer.Length >= MinLengthForTwoEdits && Within(2, shorter, longer)))
        {
            return Agreement.Similar;
        }

        return SoundAlike(first, second) ? Agreement.SameSound : Agreement.Different;
    }

    /// <summary>Whether two names differ only in their endings, as Mario and Maria or Paul and Paula do.</summary>
    public bool DifferInEnding(int first, int second) =>
        this[first][^1] != this[second][^1]
        && this[first].AsSpan().CommonPrefixLength(this[second]) >= Math.Min(this[first].Length, this[second].Length) - 1;

    /// <summary>Whether two whole names are the same but for the order of their words and the place where they are divided.</summary>
    public bool AreRearranged(int forename, int surname, int otherForename, int otherSurname)
    {
        if (Letters(forename) + Letters(surname) != Letters(otherForename) + Letters(otherSurname))
        {
            return false;
        }

        var whole = this[forename] + this[surname];
        return (whole + whole).Contains(this[otherForename] + this[otherSurname], StringComparison.Ordinal)
            || SortedWords(forename, surname).SequenceEqual(SortedWords(otherForename, otherSurname));
    }

    private IEnumerable<string> SortedWords(int forename, int surname) => new[] { entries[forename], entries[surname] }
        .SelectMany(name => name.Words ?? [name])
        .Select(word => word.Text)
        .Where(word => word.Length > 0)
        .Order(StringComparer.Ordinal);

    private static uint SumLetters(string text) => text.Aggregate(0U, (sum, character) => sum + (uint)(StableHash.Mix(1, character) >> 32));

    private static bool AreVariants(in Entry first, in Entry second) =>
        (first.Spelling != 0 && first.Spelling == second.Spelling)
        || (first.FormOf is not null && second.FormOf is not null && first.FormOf.AsSpan().ContainsAny(second.FormOf));

    private static bool IsShortened(in Entry shorter, in Entry longer) =>
        (shorter.Characters & ~longer.Characters) == 0
        && (longer.Text.StartsWith(shorter.Text, StringComparison.Ordinal)
            || (shorter.Length >= MinLengthOfPart && longer.Text.EndsWith(shorter.Text, StringComparison.Ordinal)));

    /// <summary>
    /// Whether every word of one name is in the other, at least one of them in full. A word in common is not enough, since Maria José
    /// and Maria Teresa may be twins.
    /// </summary>
    private static bool HasWordsOf(in Entry whole, in Entry part)
    {
        if (whole.Words is null)
        {
            return false;
        }

        var taken = 0UL;
        var anyInFull = false;
        foreach (ref readonly var word in part.Words ?? new ReadOnlySpan<Entry>(in part))
        {
            var at = 0;
            while (at < whole.Words.Length && ((taken & (1UL << at)) != 0 || !AreOneWord(word, whole.Words[at])))
            {
                at++;
            }

            if (at == whole.Words.Length)
            {
                return false;
            }

            taken |= 1UL << at;
            anyInFull |= word.Length > 1 && whole.Words[at].Length > 1;
        }

        return anyInFull;
    }

    private static bool AreOneWord(in Entry first, in Entry second) => Math.Min(first.Length, second.Length) == 1
        ? first.Text[0] == second.Text[0]
        : Within(Math.Max(first.Length, second.Length) > MinLengthOfPart ? 1 : 0, first, second) || AreVariants(first, second);

    // An edit changes the set of characters by two at most, which rules out nearly every pair without reading its text.
    private static bool Within(int edits, in Entry first, in Entry second) =>
        BitOperations.PopCount(first.Characters ^ second.Characters) <= 2 * edits
        && (edits == 0 ? first.Text == second.Text : Edits.AtMost(edits, first.Text, second.Text));

    /// <param name="Spelling">A hash of <see cref="Comparing.Spelling.Fold"/>, or 0 for a text too short to be told by it.</param>
    /// <param name="FormOf">From <see cref="Nicknames.FindNames"/>.</param>
    /// <param name="Words">Null unless it is a name of several words.</param>
    private readonly record struct Entry(
        string Text, int Length, ulong Characters, int Sound, ulong Spelling, int[]? FormOf, Entry[]? Words)
    {
        private const int MaxWords = 8;

        public static Entry FromTerm(Term term)
        {
            var (text, words) = term;
            var isName = words is not null;
            return new Entry(
                text,
                text.Length,
                text.Aggregate(0UL, (set, character) => set | (1UL << (character - '0'))),
                isName ? Soundex.Encode(text).Aggregate(0, (packed, character) => (packed << 8) | character) : 0,
                isName && text.Length >= MinLengthOfPart ? StableHash.FromText(Comparing.Spelling.Fold(text)) : 0,
                isName ? Nicknames.FindNames(text) : null,
                words is { Length: > 1 and <= MaxWords } ? [.. words.Select(word => FromTerm(new Term(word, [word])))] : null);
        }
    }
}
