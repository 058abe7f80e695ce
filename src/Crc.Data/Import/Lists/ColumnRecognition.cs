using Crc.Data.Import.Files;
using static Crc.Data.Import.Lists.ColumnRole;

namespace Crc.Data.Import.Lists;

/// <summary>Decides what each column holds from the headings taken together: "Name" beside "Surname" is a forename.</summary>
internal sealed class ColumnRecognition
{
    // Where a second column of the kind is usual, and taking the first cannot mistake who somebody is.
    private static readonly ColumnRole[] FirstOneServes = [Ref, Alias, Age, Residence, Area, EventDate, RecordType];

    private readonly IReadOnlyList<string> headings;
    private readonly ColumnUse?[] chosen;
    private readonly ColumnUse?[] uses;

    private ColumnRecognition(IReadOnlyList<string> headings, IReadOnlyDictionary<string, ColumnUse> choices)
    {
        this.headings = headings;
        chosen = [.. headings.Select(heading => Chosen(heading, choices))];
        uses = [.. chosen];
    }

    private IEnumerable<int> Undecided => Enumerable.Range(0, uses.Length).Where(column => uses[column] is null);

    /// <returns>A use for each heading.</returns>
    public static ColumnUse[] Recognise(
        IReadOnlyList<string> headings, IReadOnlyList<string> categories, IReadOnlyDictionary<string, ColumnUse> choices)
    {
        var recognition = new ColumnRecognition(headings, choices);
        recognition.ReadHeadings(categories);
        recognition.SettleDateParts();
        recognition.SettleNames();
        return [.. recognition.uses.Select(use => use ?? ColumnUse.Ignored)];
    }

    private static ColumnUse? Chosen(string heading, IReadOnlyDictionary<string, ColumnUse> choices) =>
        choices.GetValueOrDefault(heading) ?? choices.FirstOrDefault(choice => CellText.AreAlike(choice.Key, heading)).Value;

    private bool Has(ColumnRole role) => uses.Any(use => use?.Role == role);

    /// <summary>Changes what was recognised, never what the user chose.</summary>
    private void Reassign(ColumnRole from, ColumnRole to)
    {
        foreach (var column in Enumerable.Range(0, uses.Length).Where(column => chosen[column] is null && uses[column]?.Role == from))
        {
            uses[column] = new ColumnUse(to);
        }
    }

    private void ReadHeadings(IReadOnlyList<string> categories)
    {
        foreach (var column in Undecided)
        {
            var category = categories.FirstOrDefault(name => CellText.AreAlike(name, headings[column]));
            var role = category is null ? HeadingVocabulary.FindRole(headings[column]) : ColumnRole.Category;
            var use = role is null ? null : new ColumnUse(role.Value, category);
            var isTaken = use is not null && (chosen.Contains(use) || (FirstOneServes.Contains(use.Role) && Has(use.Role)));
            uses[column] = isTaken ? ColumnUse.Ignored : use;
        }
    }

    private void SettleDateParts()
    {
        // "Birth day" and "Geburtstag" are the whole date, unless the month has a column of its own.
        if (Has(BirthMonth) && !Has(BirthDay))
        {
            foreach (var column in Enumerable.Range(0, uses.Length).Where(column => chosen[column] is null))
            {
                uses[column] = CellText.Key(headings[column]) is "birthday" or "geburtstag" ? new ColumnUse(BirthDay) : uses[column];
            }
        }

        var bare = Undecided.Select(column => (column, Part: HeadingVocabulary.BareDatePartOf(headings[column]))).ToList();
        ColumnRole[] parts = [BirthDay, BirthMonth, BirthYear];
        if (Has(DateOfBirth))
        {
            Array.ForEach(parts, part => Reassign(part, Ignored));
        }
        else if (parts.All(part => Has(part) || bare.Any(found => found.Part == part)))
        {
            foreach (var (column, part) in bare.Where(found => found.Part is { } part && !Has(part)))
            {
                uses[column] = new ColumnUse(part!.Value);
            }
        }
    }

    private void SettleNames()
    {
        foreach (var column in Undecided.Where(column => HeadingVocabulary.IsBareName(headings[column])).Take(1))
        {
            var role = (Has(Forename), Has(Surname)) switch
            {
                (true, true) => Ignored,
                (true, false) => Surname,
                (false, true) => Forename,
                _ => Has(FullName) || Has(FullNameSurnameFirst) ? Ignored : FullName,
            };
            uses[column] = new ColumnUse(role);
        }

        // French registers often give the "nom de naissance" as the only surname.
        if (Has(Forename) && !Has(Surname) && !Has(FullName) && !Has(FullNameSurnameFirst))
        {
            Reassign(Alias, Surname);
        }

        if (Has(Forename) && Has(Surname))
        {
            Reassign(FullName, Ignored);
            Reassign(FullNameSurnameFirst, Ignored);
        }

        if (Has(Forename) || Has(Surname) || Has(FullName) || Has(FullNameSurnameFirst))
        {
            Reassign(Initials, Has(Surname) && !Has(Forename) ? Forename : Ignored);
        }
    }
}
