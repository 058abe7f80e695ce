using Crc.Data.Import.Files;
using Crc.Data.Import.Values;
using static Crc.Data.Import.Lists.ColumnRole;

namespace Crc.Data.Import.Lists;

/// <summary>Decides what each column holds from the headings taken together: "Name" beside "Surname" is a forename.</summary>
internal sealed class ColumnRecognition
{
    // Where a second column of the kind is usual, and taking the first cannot mistake who somebody is.
    private static readonly ColumnRole[] FirstOneServes = [Ref, Alias, Age, Residence, Area, EventDate, RecordType];

    private readonly IReadOnlyList<string> headings;
    private readonly IReadOnlyList<Row> preview;
    private readonly ColumnUse?[] chosen;
    private readonly ColumnUse?[] uses;

    /// <param name="names">By which the user's choices refer to the columns.</param>
    /// <param name="headings">By which they are recognised.</param>
    /// <param name="preview">The first records, which settle what a heading leaves open.</param>
    public ColumnRecognition(
        IReadOnlyList<string> names,
        IReadOnlyList<string> headings,
        IReadOnlyList<Row> preview,
        IReadOnlyDictionary<string, ColumnUse> choices)
    {
        this.headings = headings;
        this.preview = preview;
        chosen = [.. names.Select(name => Chosen(name, choices))];
        uses = [.. chosen];
    }

    private IEnumerable<int> Undecided => Enumerable.Range(0, uses.Length).Where(column => uses[column] is null);

    /// <returns>A use for each heading.</returns>
    public ColumnUse[] Recognise(IReadOnlyList<string> categories)
    {
        FindRecordKey();
        ReadHeadings(categories);
        ReadWrappedHeadings();
        FindEventDate();
        SettleDateParts();
        SettleNames();
        SettleNameOrder();
        return [.. uses.Select(use => use ?? ColumnUse.Ignored)];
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

    private List<string> Cells(int column) => [.. preview.Select(row => row[column]).Where(cell => !MissingValue.Is(cell))];

    /// <summary>REDCap's first column ties a person's rows together, whatever the project has named it.</summary>
    private void FindRecordKey()
    {
        if (headings.Any(HeadingForms.MarksRepeats) && !Has(Ref) && HeadingForms.FindRole(headings[0]) is null)
        {
            uses[0] ??= new ColumnUse(Ref);
        }
    }

    /// <summary>These count only where no plain heading gives the same.</summary>
    private void ReadWrappedHeadings()
    {
        var plain = uses.Select(use => use?.Role).Where(role => role != Codes).ToHashSet();
        foreach (var column in Undecided)
        {
            var found = HeadingForms.FindRole(headings[column]);
            if (found is { } role && !plain.Contains(role) && !(FirstOneServes.Contains(role) && Has(role)))
            {
                uses[column] = new ColumnUse(role);
            }
        }
    }

    private void FindEventDate()
    {
        foreach (var column in Undecided.Where(column => !Has(EventDate) && HeadingForms.NamesContact(headings[column])))
        {
            // A bare number is a date only under a heading that says so: "Claim" may hold the claim's number.
            var cells = Cells(column);
            var mayBeNumbers = HeadingForms.NamesDate(headings[column]);
            var dates = cells.Count(cell => HeadingRows.LooksLikeData(cell) && (mayBeNumbers || WholeNumbers.Number(cell) is null));
            uses[column] = dates * 2 > cells.Count || (cells.Count == 0 && mayBeNumbers) ? new ColumnUse(EventDate) : null;
        }
    }

    private void SettleNameOrder()
    {
        if (Array.FindIndex(uses, use => use?.Role == ColumnRole.FullName) is >= 0 and var column && FamilyNames.ComeFirst(Cells(column)))
        {
            Reassign(ColumnRole.FullName, FullNameSurnameFirst);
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

        var bare = Undecided.Select(column => (column, Part: HeadingForms.BareDatePartOf(headings[column]))).ToList();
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
        var bare = Undecided.Where(column => HeadingForms.IsBareName(headings[column]));
        foreach (var column in bare.OrderBy(column => !HeadingVocabulary.IsBareName(headings[column])).Take(1))
        {
            var role = (Has(Forename), Has(Surname)) switch
            {
                (true, true) => Ignored,
                (true, false) => Surname,
                (false, true) => Forename,
                _ => Has(ColumnRole.FullName) || Has(FullNameSurnameFirst) ? Ignored : ColumnRole.FullName,
            };
            uses[column] = new ColumnUse(role);
        }

        // French registers often give the "nom de naissance" as the only surname.
        if (Has(Forename) && !Has(Surname) && !Has(ColumnRole.FullName) && !Has(FullNameSurnameFirst))
        {
            Reassign(Alias, Surname);
        }

        if (Has(Forename) && Has(Surname))
        {
            Reassign(ColumnRole.FullName, Ignored);
            Reassign(FullNameSurnameFirst, Ignored);
        }

        if (Has(Forename) || Has(Surname) || Has(ColumnRole.FullName) || Has(FullNameSurnameFirst))
        {
            Reassign(Initials, Has(Surname) && !Has(Forename) ? Forename : Ignored);
        }
    }
}
