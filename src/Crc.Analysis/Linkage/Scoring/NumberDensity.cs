using System.Runtime.InteropServices;
using Crc.Analysis.Linkage.Comparing;
using static Crc.Analysis.Linkage.Comparing.StableHash;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// How closely the shared numbers lie. Serial numbers and constructed codes have strangers one character away, and random ones do not.
/// Counting such pairs would count the true slips too, so each number is cut in two and the halves are taken to be independent.
/// </summary>
internal sealed class NumberDensity
{
    // A half that nobody else has is counted as this part of a person.
    private const double Unseen = 0.03;
    private const double MaxNeighboursIfSparse = 0.2;

    // An issued number is on two people's records only through a slip. This is as if one pair in so many people had that mishap.
    private const double MinPeopleIssued = 1000;

    private readonly Dictionary<int, (float Same, float OneApart)> chances = [];
    private readonly float minOneApart;

    public NumberDensity(EncodedRecords records, int column)
    {
        var values = Enumerable.Range(0, records.Count).Select(record => records[record, column]).Where(value => value != 0).Distinct();
        var numbers = values.Select(value => (Value: value, Text: records.Vocabulary[value])).ToArray();
        var heads = new Halves(numbers.Select(number => number.Text[..Middle(number.Text)]));
        var tails = new Halves(numbers.Select(number => number.Text[Middle(number.Text)..]));
        var stems = numbers.CountBy(number => FromText(number.Text.AsSpan(..^1))).ToDictionary();
        CanCoincide = AreConstructed([.. numbers.Select(number => number.Text)]);
        double count = numbers.Length;
        foreach (var (value, text) in numbers)
        {
            var head = heads[text[..Middle(text)]];
            var tail = tails[text[Middle(text)..]];

            // The number itself is left out of each count, and so is the one that it is compared with.
            var byHalves = (Others(head.Same - 2) * Others(tail.OneApart - 1)) + (Others(tail.Same - 2) * Others(head.OneApart - 1));
            var byLastCharacter = stems[FromText(text.AsSpan(..^1))] - 2;
            var same = CanCoincide
                ? Others(head.Same - 1) * Others(tail.Same - 1) / (count * count)
                : Math.Pow(Math.Max(count, MinPeopleIssued), -2);
            chances[value] = ((float)same, (float)(Math.Max(byHalves / count, byLastCharacter) / count));
        }

        var neighbours = chances.Values.Sum(chance => chance.OneApart);
        IsSparse = neighbours < MaxNeighboursIfSparse;

        // The halves do not show a neighbour that is one character longer or shorter, so no number counts as far safer than most.
        minOneApart = (float)(neighbours / count / 2);
    }

    /// <summary>Whether the codes are built from people's details, so that strangers can have the same one.</summary>
    public bool CanCoincide { get; }

    /// <summary>Whether hardly any number has a stranger's one character from it.</summary>
    public bool IsSparse { get; }

    /// <summary>The chance that a stranger has this very number.</summary>
    public float ChanceOfSame(int value) => chances.GetValueOrDefault(value).Same;

    /// <summary>The chance that a stranger's number is one character from this one.</summary>
    public float ChanceOfOneApart(int value) => Math.Max(chances.GetValueOrDefault(value).OneApart, minOneApart);

    private static double Others(int count) => Math.Max(count, 0) + Unseen;

    /// <summary>A code that is built from a client's names has many different letters, where an issued number has a few prefixes.</summary>
    private static bool AreConstructed(string[] texts)
    {
        const int MaxPrefixes = 100;
        var letters = texts.Select(text => string.Concat(text.Where(char.IsAsciiLetter))).Distinct().Take(MaxPrefixes + 1).Count();
        return letters > Math.Clamp(texts.Length / 4, 10, MaxPrefixes);
    }

    /// <summary>Where letters meet digits near the middle of a code, or else the middle itself.</summary>
    private static int Middle(string text)
    {
        var middle = text.Length / 2;
        for (var distance = 0; distance <= middle / 2; distance++)
        {
            foreach (var at in (ReadOnlySpan<int>)[middle + distance, middle - distance])
            {
                if (at > 0 && at < text.Length && char.IsAsciiDigit(text[at]) != char.IsAsciiDigit(text[at - 1]))
                {
                    return at;
                }
            }
        }

        return middle;
    }

    /// <summary>For each half, how many numbers have it, and how many have one that differs from it in one character.</summary>
    private sealed class Halves
    {
        private readonly Dictionary<string, (int Same, int OneApart)> counts;

        public Halves(IEnumerable<string> halves)
        {
            var same = halves.CountBy(half => half).ToArray();
            var masked = new Dictionary<ulong, int>();
            foreach (var (half, count) in same)
            {
                foreach (var mask in Masks(half))
                {
                    CollectionsMarshal.GetValueRefOrAddDefault(masked, mask, out _) += count;
                }
            }

            counts = same.ToDictionary(half => half.Key, half => (half.Value, Masks(half.Key).Sum(mask => masked[mask] - half.Value)));
        }

        public (int Same, int OneApart) this[string half] => counts[half];

        private static IEnumerable<ulong> Masks(string half) => Enumerable.Range(0, half.Length).Select(at =>
            Mix(Mix(FromText(half.AsSpan(..at)), (ulong)at + 1), FromText(half.AsSpan(at + 1))));
    }
}
