using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Quality;

/// <summary>
/// Finds "people" who are really many. A frequent attender has many records too, so size alone is not enough: either the records have
/// no identity in common, or there are far more of them than anyone else has.
/// </summary>
internal static class LargePeople
{
    // However many slips are made, one spelling of a real person's identifier is on most of their records.
    private const int MinValues = 6;
    private const int MinValuesInAnyStudy = 20;

    // The largest few stand out if they have this many times the records of the next, and of the person at the 95th percentile.
    private const int MinRecords = 15;
    private const int MinTimesNext = 4;
    private const int MinTimesUsual = 8;
    private const int MaxOutliers = 5;

    /// <summary>Fewer people than this share, lost in larger ones, do not move an estimate.</summary>
    private const double MinShareLost = 0.005;

    private const double MinShareInCommon = 0.9;

    public static IEnumerable<LinkageCaution> Find(LinkageResult result)
    {
        var sizes = new int[result.ListsOfPerson.Count];
        foreach (var person in result.PersonOfRecord)
        {
            sizes[person]++;
        }

        var recordsOf = Enumerable.Range(0, result.PersonOfRecord.Count)
            .Where(record => sizes[result.PersonOfRecord[record]] >= MinValues)
            .ToLookup(record => result.PersonOfRecord[record]);
        int[] found = [.. FindMixed(result, recordsOf).Union(FindOutliers(result, recordsOf, sizes))];
        return found is [] ? [] : [Describe(result, [.. recordsOf[found.MaxBy(person => sizes[person])]], found.Length)];
    }

    private static IEnumerable<int> FindMixed(LinkageResult result, ILookup<int, int> recordsOf)
    {
        var identifiers = result.Records.Identifiers.ToArray();
        int[] columns = [.. Enumerable.Range(0, identifiers.Length).Where(column => !identifiers[column].IsPlace)];
        int CountIdentities(IEnumerable<int> records) => columns
            .Select(column => CountValues(result, records, column))
            .Where(counts => counts.Length >= MinValues && 2 * counts.Max() < counts.Sum())
            .Select(counts => counts.Length)
            .DefaultIfEmpty()
            .Max();

        var mixed = recordsOf.Select(records => (Person: records.Key, Identities: CountIdentities(records)))
            .Where(person => person.Identities > 0)
            .ToList();
        var matters = mixed.Sum(person => person.Identities - 1) >= MinShareLost * result.ListsOfPerson.Count
            || mixed.Exists(person => person.Identities >= MinValuesInAnyStudy);
        return matters ? mixed.Select(person => person.Person) : [];
    }

    private static IEnumerable<int> FindOutliers(LinkageResult result, ILookup<int, int> recordsOf, int[] sizes)
    {
        if (!sizes.Any(size => size >= MinRecords))
        {
            return [];
        }

        // Records to which an agency gave one reference are one client's, however many they are.
        int CountClients(int person) =>
            recordsOf[person].Select(result.PositionOf).DistinctBy(position => (position.List, result.Request[position].Ref)).Count();

        var ranked = sizes.Select((size, person) => (Person: person, Size: size < MinValues ? size : CountClients(person)))
            .OrderByDescending(person => person.Size)
            .ToList();
        int SizeAt(int rank) => rank < ranked.Count ? ranked[rank].Size : 1;
        bool StandOut(int count) =>
            SizeAt(count - 1) >= Math.Max(MinRecords, MinTimesNext * SizeAt(count))
            && SizeAt(count - 1) >= MinTimesUsual * SizeAt(count + (ranked.Count / 20))
            && ranked.Take(count).Sum(person => person.Size) >= MinShareLost * ranked.Count;

        return ranked.Take(Enumerable.Range(1, MaxOutliers).LastOrDefault(StandOut)).Select(person => person.Person);
    }

    private static int[] CountValues(LinkageResult result, IEnumerable<int> records, int column) =>
    [
        .. records.CountBy(record => result.Records[record, column]).Where(value => value.Key != 0).Select(value => value.Value),
    ];

    private static LinkageCaution.LargePerson Describe(LinkageResult result, int[] records, int people)
    {
        var lists = records.Select(record => result.PositionOf(record).List).Distinct().Order();
        var shared = result.Records.Identifiers.ToArray()
            .Where((_, column) => CountValues(result, records, column).Any(count => count >= MinShareInCommon * records.Length))
            .Select(identifier => identifier.Field);
        return new(people, records.Length, [.. lists.Select(list => result.Request.Lists[list].Name)], [.. shared.Except([Field.Sex])]);
    }
}
