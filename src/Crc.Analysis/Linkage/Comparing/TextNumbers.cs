using System.Runtime.InteropServices;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>Numbers the texts of a linkage as they are met, so that spellings which compare as the same get one number.</summary>
internal sealed class TextNumbers
{
    private static readonly char[] WordBreaks = [' ', '-', '‐', '–', '.', '/', '_', '"'];

    private readonly List<string> texts = [""];
    private readonly List<string[]?> words = [null];
    private readonly Dictionary<string, int> numberOfText = new() { [""] = 0 };
    private readonly Dictionary<string, int> numberOfCode = [];
    private readonly Dictionary<string, Name>[] namesByForm = [.. Enum.GetValues<NameForm>().Select(_ => new Dictionary<string, Name>())];

    public IReadOnlyList<string> Texts => texts;

    public int NumberText(string text)
    {
        if (numberOfText.TryAdd(text, texts.Count))
        {
            texts.Add(text);
            words.Add(null);
        }

        return numberOfText[text];
    }

    public int NumberCode(string? spelling)
    {
        if (spelling is null)
        {
            return 0;
        }

        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numberOfCode, spelling, out var seen);
        return seen ? number : number = NumberText(MatchText.Normalise(spelling));
    }

    public Name NumberName(string? spelling, NameForm form)
    {
        if (spelling is null)
        {
            return default;
        }

        ref var name = ref CollectionsMarshal.GetValueRefOrAddDefault(namesByForm[(int)form], spelling, out var seen);
        if (!seen)
        {
            var bare = NameReduction.NameItself(spelling);
            var text = form == NameForm.Soundex ? Soundex.Encode(bare) : MatchText.Normalise(bare);
            name = new Name(NumberText(form == NameForm.Initials && text.Length > 1 ? text[..1] : text), PlaceholderNames.MayBePart(bare));
            if (form == NameForm.Full && name.Number != 0)
            {
                NoteWords(name.Number, [.. bare.Split(WordBreaks).Select(MatchText.Normalise).Where(word => word.Length > 0)]);
            }
        }

        return name;
    }

    /// <returns>The texts in alphabetical order, and the place there of each number that has been given out.</returns>
    public (Vocabulary Vocabulary, int[] Ranks) Alphabetise()
    {
        var numbers = Enumerable.Range(0, texts.Count).ToArray();
        Array.Sort(texts.ToArray(), numbers, StringComparer.Ordinal);
        var ranks = new int[numbers.Length];
        foreach (var (rank, number) in numbers.Index())
        {
            ranks[number] = rank;
        }

        return (new Vocabulary(numbers.Select(number => new Term(texts[number], words[number]))), ranks);
    }

    /// <summary>Mary Ann and Maryann are one text. It keeps the division with the most words, whichever was met first.</summary>
    private void NoteWords(int number, string[] found)
    {
        var order = words[number] is not { } known ? 1
            : found.Length != known.Length ? found.Length - known.Length
            : found.AsSpan().SequenceCompareTo(known, StringComparer.Ordinal);
        words[number] = order > 0 ? found : words[number];
    }

    /// <param name="MayBePlaceholder">From <see cref="PlaceholderNames.MayBePart"/>.</param>
    internal readonly record struct Name(int Number, bool MayBePlaceholder);
}
