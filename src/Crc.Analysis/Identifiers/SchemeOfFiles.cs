namespace Crc.Analysis.Identifiers;

/// <summary>Works out how to match lists that belong to no study, from the values that they hold.</summary>
internal static class SchemeOfFiles
{
    private const int NamesSampled = 1000;

    private static readonly Field[] Matchable = [.. IdentifierPreset.All.SelectMany(preset => preset.Scheme.Fields).Distinct()];

    /// <summary>Every identifier that some list has. Names are cut down to the least that any list keeps.</summary>
    public static IdentifierScheme Infer(IReadOnlyList<IReadOnlyList<PersonRecord>> lists)
    {
        static bool Has(IReadOnlyList<PersonRecord> list, Field field) => list.Any(record => record.Text(field) is not null);

        var forms = lists.Select(DetectNameForm).ToHashSet();
        var names = forms.Contains(NameForm.Initials) ? NameForm.Initials
            : forms.Contains(NameForm.Soundex) ? NameForm.Soundex
            : NameForm.Full;
        var fields = Matchable.Where(field => lists.Any(list => Has(list, field))).ToArray();
        var preset = fields.Contains(Field.SharedNumber) && lists.All(list => Has(list, Field.SharedNumber)) ? IdentifierPreset.Number
            : names == NameForm.Full ? IdentifierPreset.Names
            : IdentifierPreset.Initials;
        return new IdentifierScheme(fields, [.. preset.Scheme.Required.Intersect(fields)], names);
    }

    private static NameForm DetectNameForm(IReadOnlyList<PersonRecord> list)
    {
        var surnames = list.Select(record => record.Surname).OfType<string>().Take(NamesSampled).ToArray();
        bool MostSurnames(Func<string, bool> test) => 2 * surnames.Count(test) > surnames.Length;
        return MostSurnames(name => name.Count(char.IsLetter) == 1 && !name.Any(char.IsDigit)) ? NameForm.Initials
            : MostSurnames(name => Soundex.IsCode(MatchText.Normalise(name))) ? NameForm.Soundex
            : NameForm.Full;
    }
}
