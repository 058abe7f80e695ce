using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>
/// Joins up a list that gives a person's details once, and their visits in other rows with the same reference, as REDCap exports do.
/// </summary>
internal sealed class VisitRows
{
    private readonly Dictionary<int, int> personOfVisit = [];
    private readonly Dictionary<int, int> firstVisitOfPerson = [];

    /// <param name="identifiers">The columns that say who somebody is. A visit has none of them filled.</param>
    /// <param name="dates">The dates of contact, if the list has them.</param>
    public VisitRows(Column references, IReadOnlyList<Column> identifiers, Column? dates)
    {
        var visits = Enumerable.Range(0, references.Length).Where(index => IsBlank(identifiers, index)).ToHashSet();
        var wanted = visits.Select(index => references[index]).Where(reference => !MissingValue.Is(reference)).ToHashSet();
        if (wanted.Count == 0)
        {
            return;
        }

        var concerned = Enumerable.Range(0, references.Length).Where(index => wanted.Contains(references[index]));
        foreach (var rows in concerned.GroupBy(index => references[index]))
        {
            var people = rows.Where(index => !visits.Contains(index)).ToList();
            if (people.Count > 0 && identifiers.All(column => people.All(index => column[index] == column[people[0]])))
            {
                Join(people[0], [.. rows.Where(visits.Contains)], dates);
            }
        }
    }

    public int Count => personOfVisit.Count;

    /// <summary>
    /// Fills a visit's blanks from the person's own row. That row takes its blanks from the first visit, since without a date it would
    /// count in any period.
    /// </summary>
    /// <param name="isShared">Whether one visit may take the value from another, as it may a sex but not a diagnosis.</param>
    public Column Fill(Column column, bool isShared)
    {
        var filled = new Column(column.Heading);
        for (var index = 0; index < column.Length; index++)
        {
            var person = personOfVisit.GetValueOrDefault(index, index);
            var cell = column[index] is "" ? column[person] : column[index];
            var mayTakeFirst = cell is "" && (person == index || isShared);
            filled.Add(mayTakeFirst && firstVisitOfPerson.TryGetValue(person, out var first) ? column[first] : cell);
        }

        return filled;
    }

    private static bool IsBlank(IReadOnlyList<Column> columns, int index)
    {
        for (var column = 0; column < columns.Count; column++)
        {
            if (columns[column][index].Length > 0)
            {
                return false;
            }
        }

        return true;
    }

    private void Join(int person, List<int> visits, Column? dates)
    {
        visits.ForEach(visit => personOfVisit[visit] = person);
        firstVisitOfPerson[person] = visits.FirstOrDefault(visit => dates?[visit] is not "", visits[0]);
    }
}
