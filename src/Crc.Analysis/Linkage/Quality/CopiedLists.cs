namespace Crc.Analysis.Linkage.Quality;

/// <summary>Finds two lists that are one source: one file twice, two exports of a register, or an extract and the whole.</summary>
internal static class CopiedLists
{
    // Two independent lists could share this much only if each were all but complete.
    private const double MinShareOfBoth = 0.95;
    private const int MinPeopleInBoth = 20;

    // Independent lists do not give a person the same reference, so less is asked when the references agree too.
    private const double MinShareCopied = 0.9;
    private const int MinPeopleCopied = 5;

    public static IEnumerable<LinkageCaution> Find(LinkageResult result)
    {
        var lists = result.Request.Lists;
        var patterns = result.ListsOfPerson.CountBy(pattern => pattern).ToArray();
        int CountOn(ulong wanted) => patterns.Where(pattern => (pattern.Key & wanted) == wanted).Sum(pattern => pattern.Value);

        int[] sizes = [.. lists.Select((_, list) => CountOn(1UL << list))];
        for (var first = 0; first < lists.Count; first++)
        {
            for (var second = first + 1; second < lists.Count; second++)
            {
                var shared = CountOn((1UL << first) | (1UL << second));
                var shorter = Math.Min(sizes[first], sizes[second]);
                var minCopied = Math.Max(MinShareCopied * shorter, MinPeopleCopied);
                if (shared >= Math.Max(MinShareOfBoth * Math.Max(sizes[first], sizes[second]), MinPeopleInBoth)
                    || (shared >= minCopied && CountCopied(result, first, second) >= minCopied))
                {
                    yield return new LinkageCaution.NearlyIdenticalLists(lists[first].Name, lists[second].Name, (double)shared / shorter);
                }
            }
        }
    }

    /// <summary>The people who have the same reference on both lists.</summary>
    private static int CountCopied(LinkageResult result, int first, int second)
    {
        IEnumerable<(int Person, string Ref)> Entries(int list) => result.Request.Lists[list].Records
            .Select((record, index) => (Person: result.PersonAt(new(list, index)), record.Ref))
            .Where(entry => entry.Person != LinkageResult.SetAside);

        return Entries(first).Intersect(Entries(second)).DistinctBy(entry => entry.Person).Count();
    }
}
