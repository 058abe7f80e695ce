using System.Text.RegularExpressions;
using Crc.Analysis.Tables;

namespace Crc.Data.Import.Tables;

/// <summary>Labels that name combinations of lists: "Police only", "Police and Clinic", "A+B", "AB", "All three", or 101.</summary>
/// <param name="Patterns">The capture pattern of each label that was understood.</param>
/// <param name="IsLettered">Whether the labels are digits, so that the lists have no names but letters.</param>
/// <param name="SaysOnly">Whether the labels make plain that a list's own label leaves out the people who are on other lists too.</param>
internal sealed partial record Combinations(
    IReadOnlyList<string> Lists, IReadOnlyDictionary<string, int> Patterns, bool IsLettered, bool SaysOnly)
{
    private const int MaxLabels = 1 << CaptureTable.MaxLists;
    private const int MaxLabelsInWords = 300;

    private static readonly string[] Connectors = ["AND", "ET", "UND", "EN", "Y", "E", "X", "WITH", "BOTH", "IN", "ON"];

    /// <summary>The labels that count everyone on their lists, whatever other lists those people are on: "Police total".</summary>
    public IReadOnlyList<string> Inclusive { get; private init; } = [];

    /// <summary>The labels that do not say whether they count people who are on other lists too.</summary>
    public IEnumerable<string> Unmarked => Patterns.Keys.Except(Inclusive)
        .Where(label => !IsLettered && Patterns[label] != 0 && int.PopCount(Patterns[label]) < Lists.Count && !Only().IsMatch(label));

    /// <returns>Null unless the labels name at least two lists and some overlap.</returns>
    public static Combinations? Parse(IReadOnlyList<string> labels) => labels.Count is < 3 or > MaxLabels
        ? null
        : ParseDigits(labels) ?? (labels.Count > MaxLabelsInWords ? null : ParseWords(labels) ?? ParseTwoSamples(labels));

    public string[] Marks(string label) => [.. Lists.Select((_, list) => (Patterns[label] >> list & 1) == 1 ? "1" : "0")];

    /// <summary>"Police" beside "Police and Clinic" may be the whole list, unless it is smaller than its overlaps.</summary>
    public bool MayBeListSizes(IEnumerable<(int Pattern, double People)> cells)
    {
        var people = cells.GroupBy(cell => cell.Pattern, cell => cell.People).ToDictionary(same => same.Key, same => same.Sum());
        return !SaysOnly && Enumerable.Range(0, Lists.Count).All(list =>
            people.All(cell => (cell.Key >> list & 1) == 0 || cell.Value <= people.GetValueOrDefault(1 << list)));
    }

    public CountTableNote Describe() => IsLettered ? new CountTableNote.ListsLettered(Lists) : new CountTableNote.CombinationsRead(Lists);

    private static Combinations? ParseDigits(IReadOnlyList<string> labels)
    {
        var digits = labels.Select(label => (Label: label, Digits: Digits().Match(label).Groups[1].Value.Replace(" ", "")))
            .Where(label => label.Digits is not "")
            .ToList();
        var lists = digits.Select(label => label.Digits.Length).DefaultIfEmpty().Max();
        if (digits.Count < 3 || lists is < 2 or > CaptureTable.MaxLists)
        {
            return null;
        }

        // A spreadsheet drops the zeros in front of 011.
        int ToPattern(string text) => text.PadLeft(lists, '0').Select((digit, list) => digit == '1' ? 1 << list : 0).Sum();
        return new(
            [.. Enumerable.Range(0, lists).Select(list => $"{(char)('A' + list)}")],
            digits.ToDictionary(label => label.Label, label => ToPattern(label.Digits)),
            IsLettered: true,
            SaysOnly: true);
    }

    private static Combinations? ParseWords(IReadOnlyList<string> labels)
    {
        var named = labels.Where(label => !All().IsMatch(label) && !None().IsMatch(label) && Key(Bare(label)) is not "").ToList();
        var keys = named.Select(label => Key(Bare(label))).Distinct().ToList();
        var singles = named
            .Where(label => Decompose(Key(Bare(label)), [.. keys.Where(key => key != Key(Bare(label)))]) is null)
            .DistinctBy(label => Key(Bare(label)))
            .ToList();

        // A label that is in no combination, and does not say "only", is not a list's.
        string[] candidates = [.. singles.Select(label => Key(Bare(label)))];
        var combined = keys.Except(candidates).Aggregate(0, (lists, key) => lists | (Decompose(key, candidates) ?? 0));
        var isPair = combined == 0 && singles.Count == 2 && labels.Any(label => All().IsMatch(label) && Key(label) is not "ALL");
        var hasPairOfTotals = combined == 0 && singles.Count(Only().IsMatch) < 2;
        bool IsMarked(string label) => Only().IsMatch(label) || (hasPairOfTotals && SaysEveryone(label));

        singles = [.. singles.Where((label, list) => isPair || IsMarked(label) || (combined & Bit(list)) != 0)];
        if (singles.Count is < 2 or > CaptureTable.MaxLists)
        {
            return null;
        }

        string[] names = [.. singles.Select(label => Key(Bare(label)))];
        int? ToPattern(string label) =>
            All().IsMatch(label) ? (1 << names.Length) - 1 : None().IsMatch(label) ? 0 : Decompose(Key(Bare(label)), names);

        var patterns = labels.Where(label => ToPattern(label) is not null).ToDictionary(label => label, label => ToPattern(label)!.Value);
        return patterns.Values.Any(pattern => int.PopCount(pattern) > 1)
            ? new(singles.ConvertAll(Bare), patterns, IsLettered: false, SaysOnly: singles.TrueForAll(Only().IsMatch))
            {
                Inclusive = [.. patterns.Keys.Where(SaysEveryone)],
            }
            : null;
    }

    /// <summary>In the usual terms of a study with two samples, each sample's size includes the people who were in both.</summary>
    private static Combinations? ParseTwoSamples(IReadOnlyList<string> labels)
    {
        List<string> Find(Regex words) => [.. labels.Where(label => words.IsMatch(Key(label)))];

        if (Find(FirstSample()) is not [var first] || Find(SecondSample()) is not [var second] || Find(Recaptured()) is not [var both])
        {
            return null;
        }

        var patterns = new Dictionary<string, int> { [first] = 1, [second] = 2, [both] = 3 };
        return new([first, second], patterns, IsLettered: false, SaysOnly: false) { Inclusive = [first, second] };
    }

    /// <returns>The pattern of the names that make up the whole text, with nothing but connecting words between them.</returns>
    private static int? Decompose(string text, string[] names)
    {
        var upTo = new int?[text.Length + 1];
        upTo[0] = 0;

        // "Keyrings handed out" goes with "Keyring and Survey".
        var singulars = names.Select((name, list) => (Text: name is [_, _, _, .., 'S'] ? name[..^1] : name, Bit: Bit(list)));
        var parts = names.Select((name, list) => (Text: name, Bit: Bit(list)))
            .Union(singulars.Where(singular => singular.Text != text))
            .Concat(Connectors.Select(word => (Text: word, Bit: 0)))
            .ToList();
        for (var start = 0; start < text.Length; start++)
        {
            foreach (var (part, bit) in upTo[start] is null ? [] : parts)
            {
                // A label does not end in a connector: "Site X" and "Sites" are no combinations.
                var end = start + part.Length;
                if (text.AsSpan(start).StartsWith(part) && (bit > 0 || (end < text.Length && (start > 0 || part.Length > 1))))
                {
                    upTo[end] ??= upTo[start] | bit;
                }
            }
        }

        return upTo[^1] > 0 ? upTo[^1] : null;
    }

    /// <summary>Before the lists are known there may be too many names for a bit each.</summary>
    private static int Bit(int list) => 1 << Math.Min(list, 30);

    private static bool SaysEveryone(string label) => !Only().IsMatch(label) && Everyone().IsMatch(label) && !GrandTotal().IsMatch(label);

    private static string Bare(string label) =>
        SpellOut((SaysEveryone(label) ? Everyone() : Only()).Replace(label, "").Trim(' ', '_', '-', '.', ',', ':', '(', ')'));

    /// <summary>"Rounds 1 and 2" becomes "Round 1+Round 2".</summary>
    private static string SpellOut(string label) => NumberedLists().Match(label) is { Success: true } found
        ? string.Join('+', found.Groups["number"].Captures.Select(number => $"{found.Groups["name"]} {number}"))
        : label;

    private static string Key(string label) => string.Concat(Spelling.Key(label).Where(char.IsLetterOrDigit));

    [GeneratedRegex("^(?:[nxfmNXFM][_ ]?)?((?:[01] ?)+)$")]
    private static partial Regex Digits();

    [GeneratedRegex(
        @"(?<!\p{L})((only|just|s[oó]lo|solamente|soltanto|seulement|uniquement|apenas|somente|s[oó]|nur|alleen)([ _](in|on|en|dans))?"
            + @"|alone|seule?|(but )?not[ _].*)(?!\p{L})|(?-i:(?<=\p{Lu})only$|(?<=\p{L})Only$|^[oO]nly(?=\p{Lu}))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Only();

    [GeneratedRegex(
        @"^(?<name>round|capture|list|source|sample|wave|visit)s? ?(?<number>\d)(( ?[,&+] ?|,? and )(?<number>\d))+$",
        RegexOptions.IgnoreCase)]
    private static partial Regex NumberedLists();

    [GeneratedRegex(
        @"^(totale?([ _](in|on|of|de|en))?|everyone[ _](in|on))[ _:]+(?=\S)"
            + @"|(?<=\S)[ _,:(]+((in|en|au)[ _])?(totale?|totaal|gesamt|in all|distributed|handed out|given out)\)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Everyone();

    [GeneratedRegex(@"(?<!\p{L})(grand|row|sub|seen|observed|unique|people|persons|individuals|cases)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex GrandTotal();

    [GeneratedRegex(
        "^(TOTAL)?(N1|C1|MARKED|TAGGED|((CAPTURED|SEEN)IN)?(CAPTURE1|ROUND1|FIRSTCAPTURE)|.*(DISTRIBUTED|HANDEDOUT|GIVENOUT))$")]
    private static partial Regex FirstSample();

    [GeneratedRegex(
        "^(TOTAL)?(N2|C2|CAPTURED|SAMPLESIZE|((CAPTURED|SEEN)IN)?(CAPTURE2|ROUND2|SECONDCAPTURE)|.*(SURVEYED|INTERVIEWED))$")]
    private static partial Regex SecondSample();

    [GeneratedRegex("^(M|M2|R|RECAPTURE[DS]|(HAD|WITH|RECEIVED)(AN?|THE)?OBJECTS?)$")]
    private static partial Regex Recaptured();

    [GeneratedRegex(
        @"^((in|on)[ _])?(both|amb[oa]s|entramb[ei]|beide|les deux|all|(all|(toutes )?l[aeo]s|os|as|tutt[ei]( e)?|alle)[ _]?"
            + @"(\d+|three|four|five|six|trois|quatre|tr[eê]s|cuatro|quatro|tre|quattro|drei|drie|vier))"
            + "([ _](lists|list[ae]s|sources|fuentes|rounds|rondas|captures|capturas|samples))?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex All();

    [GeneratedRegex(@"^((in|on) )?(none|neither|no list|aucune?|ningun[oa]|nessun[oa]|nenhuma?|keine|geen)$", RegexOptions.IgnoreCase)]
    private static partial Regex None();
}
