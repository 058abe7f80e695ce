using System.Collections.ObjectModel;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;

namespace Crc.Analysis;

/// <summary>One record of a person on one list. Leave out what the list does not have; blank text is missing too.</summary>
/// <remarks>Names may be whole or initials, in any case and script. It is no C# record, so that logging it reveals nobody.</remarks>
public sealed class ListRecord
{
    /// <summary>Creates a record on a list.</summary>
    /// <param name="list">The name of the list.</param>
    /// <exception cref="ArgumentException">The name is blank.</exception>
    public ListRecord(string list)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(list);
        List = list.Trim();
    }

    /// <summary>The name of the list that the record is on.</summary>
    public string List { get; }

    /// <summary>The given name, or its initial.</summary>
    public string? Forename { get; init; }

    /// <summary>The family name, its initial or its Soundex code.</summary>
    public string? Surname { get; init; }

    /// <summary>The date of birth. It also gives the stratum variable <c>age</c>.</summary>
    public DateOnly? DateOfBirth { get; init; }

    /// <summary>It is matched on, and is also the stratum variable <c>sex</c>.</summary>
    public Sex? Sex { get; init; }

    /// <summary>The postcode of the person's home.</summary>
    public string? Postcode { get; init; }

    /// <summary>A number that all the lists use for the person, such as a health-service number.</summary>
    public string? SharedNumber { get; init; }

    /// <summary>The stratum variable <c>area</c>. It is not matched on.</summary>
    public string? Area { get; init; }

    /// <summary>When the list saw the person. If a person's records are evenly split about a stratum, the latest decides.</summary>
    public DateOnly? DateOfContact { get; init; }

    /// <summary>The person's levels of your own stratum variables, by the variable's name. They are not matched on.</summary>
    public IReadOnlyDictionary<string, string?>? Categories { get; init; }

    /// <param name="row">Its place among the records of all the lists.</param>
    internal PersonRecord ToPersonRecord(int row) => new()
    {
        Row = row,
        Ref = $"{row}",
        Forename = Arguments.Tidy(Forename),
        Surname = Arguments.Tidy(Surname),
        DateOfBirth = DateOfBirth,
        Sex = Sex is { } sex && Enum.IsDefined(sex) ? sex : null,
        Postcode = Arguments.Tidy(Postcode),
        SharedNumber = Arguments.Tidy(SharedNumber),
        Area = Arguments.Tidy(Area),
        EventDate = DateOfContact,
        Categories = Categories is null ? ReadOnlyDictionary<string, string>.Empty : ListKnownLevels(Categories),
    };

    private static Dictionary<string, string> ListKnownLevels(IReadOnlyDictionary<string, string?> categories)
    {
        if (categories.Keys.FirstOrDefault(HistoryTabulation.IsStandardVariable) is { } taken)
        {
            throw new ArgumentException($"A category cannot be named '{taken}', since a record's own properties give that variable.");
        }

        return categories.Where(level => !string.IsNullOrWhiteSpace(level.Value))
            .ToDictionary(level => level.Key, level => level.Value!.Trim());
    }
}
