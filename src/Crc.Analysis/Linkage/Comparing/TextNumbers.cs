using System.Collections.Concurrent;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>Numbers the texts of a linkage as they are met, so that spellings which compare as the same get one number.</summary>
/// <remarks>Several threads may number texts at once. The numbers then vary between runs, until they are alphabetised.</remarks>
internal sealed class TextNumbers
{
    private static readonly char[] WordBreaks = [' ', '-', '‐', '–', '.', '/', '_', '"'];

    private readonly List<string> texts = [""];
    private readonly List<string[]?> words = [null];
    private readonly Dictionary<string, int> numberOfText = new() { [""] = 0 };
    private readonly Lock numbering = new();
    private readonly ConcurrentDictionary<string, int> numberOfCode = [];
    private readonly ConcurrentDictionary<string, Name>[] namesByForm =
        [.. Enum.GetValues<NameForm>().Select(_ => new ConcurrentDictionary<string, Name>())];

    public IReadOnlyList<string> Texts => texts;

    /// <param name="itsWords">For a name that is compared in full.</param>
    public int NumberText(string text, string[]? itsWords = null)
    {
        lock (numbering)
        {
            if (numberOfText.TryAdd(text, texts.Count))
            {
                texts.Add(text);
                words.Add(null);
            }

            var number = numberOfText[text];
            if (itsWords is not null && number != 0)
            {
                NoteWords(number, itsWords);
            }

            return number;
        }
    }

    public int NumberCode(string? spelling) =>
        spelling is null ? 0
        : numberOfCode.TryGetValue(spelling, out var number) ? number
        : numberOfCode[spelling] = NumberText(MatchText.Normalise(spelling));

    public Name NumberName(string? spelling, NameForm form) =>
        spelling is null ? default
        : namesByForm[(int)form].TryGetValue(spelling, out var name) ? name
        : namesByForm[(int)form][spelling] = ReadName(spelling, form);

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

        return (new Vocabulary(Array.ConvertAll(numbers, number => new Term(texts[number], words[number]))), ranks);
    }

    private Name ReadName(string spelling, NameForm form)
    {
        var bare = NameReduction.NameItself(spelling);
        var text = form == NameForm.Soundex ? Soundex.Encode(bare) : MatchText.Normalise(bare);
        var number = form switch
        {
            NameForm.Full => NumberText(text, [.. bare.Split(WordBreaks).Select(MatchText.Normalise).Where(word => word.Length > 0)]),
            NameForm.Initials when text.Length > 1 => NumberText(text[..1]),
            _ => NumberText(text),
        };
        return new Name(number, PlaceholderNames.MayBePart(bare));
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
