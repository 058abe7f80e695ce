namespace Crc.Analysis.Identifiers;

/// <summary>Works out how to match lists that belong to no study, from the values that they hold.</summary>
internal static class SchemeOfFiles
{
    private const int NamesSampled = 1000;

    private static readonly Field[] Matchable = [.. IdentifierPreset.All.SelectMany(preset => preset.Scheme.Fields).Distinct()];

    /// <summary>Every identifier that some list has. Names are cut down to the least that any list keeps.</summary>
    public static IdentifierScheme Infer(IReadOnlyList<IReadOnlyList<PersonRecord>> lists)
    {
        var forms = lists.Select(DetectNameForm).ToHashSet();
        var names = forms.Contains(NameForm.Initials) ? NameForm.Initials
            : forms.Contains(NameForm.Soundex) ? NameForm.Soundex
            : NameForm.Full;
        var fields = Matchable.Where(field => lists.Any(list => Has(list, field))).ToArray();
        return new IdentifierScheme(fields, [.. Required(lists, names).Intersect(fields)], names);
    }

    private static IReadOnlyList<Field> Required(IReadOnlyList<IReadOnlyList<PersonRecord>> lists, NameForm names)
    {
        var byName = (names == NameForm.Full ? IdentifierPreset.Names : IdentifierPreset.Initials).Scheme.Required;
        bool AllHave(Field field) => lists.All(list => Has(list, field));

        // Where either the number or the name and birth date would do, a record may lack any one of them.
        return !AllHave(Field.SharedNumber) ? byName : byName.All(AllHave) ? [] : IdentifierPreset.Number.Scheme.Required;
    }

    private static bool Has(IReadOnlyList<PersonRecord> list, Field field) =>
        list.Any(record => record.Text(field) is not null || (field == Field.DateOfBirth && record.Age is not null));

    /// <summary>One Chinese character or Korean syllable is a whole surname, unless the forenames have been cut to one as well.</summary>
    private static bool IsInitial(string surname, bool forenamesAreCut) =>
        surname.Where(char.IsLetterOrDigit).ToArray() is [var only] && char.IsLetter(only) && (forenamesAreCut || !IsSyllable(only));

    private static bool IsSyllable(char letter) =>
        letter is (>= '\u3400' and <= '\u9FFF') or (>= '\uAC00' and <= '\uD7AF') or (>= '\uF900' and <= '\uFAFF');

    private static NameForm DetectNameForm(IReadOnlyList<PersonRecord> list)
    {
        var surnames = list.Select(record => record.Surname).OfType<string>().Take(NamesSampled).ToArray();
        bool MostSurnames(Func<string, bool> test) => 2 * surnames.Count(test) > surnames.Length;
        var forenamesAreCut = list.Any(record => record.Forename is not null) && list.All(record => record.Forename is not { Length: > 1 });
        return MostSurnames(name => IsInitial(name, forenamesAreCut)) ? NameForm.Initials
            : MostSurnames(name => Soundex.IsCode(MatchText.Normalise(name))) ? NameForm.Soundex
            : NameForm.Full;
    }
}
