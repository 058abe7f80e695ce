namespace Crc.Analysis.Linkage.Quality;

/// <summary>
/// Finds a list that has next to nobody in common with the others. That is the only trace of a field that never agrees when the other
/// identifiers are too weak to find the pairs, as with a number alone.
/// </summary>
internal static class IsolatedLists
{
    private const int MinExpected = 15;
    private const double MaxShareOfExpected = 0.05;

    /// <summary>Where the other lists give no estimate, nothing says what to expect, so the lists must be long and share nobody.</summary>
    private const int MinPeopleWithoutEstimate = 100;

    public static IEnumerable<LinkageCaution> Find(LinkageResult result)
    {
        var lists = result.Request.Lists;
        var patterns = result.ListsOfPerson.CountBy(pattern => pattern).ToArray();
        int Count(Func<ulong, bool> isWanted) => patterns.Where(pattern => isWanted(pattern.Key)).Sum(pattern => pattern.Value);

        int[] sizes = [.. lists.Select((_, list) => Count(pattern => (pattern & (1UL << list)) != 0))];
        bool IsIsolated(int list)
        {
            var others = new ListTotals(Count(pattern => pattern != 1UL << list), [.. sizes.Where((_, other) => other != list)]);
            var shared = sizes[list] + others.People - result.ListsOfPerson.Count;
            return (double)sizes[list] * others.People / others.Estimate() is { } expected
                ? expected >= MinExpected && shared <= MaxShareOfExpected * expected
                : shared == 0 && Math.Min(sizes[list], others.People) >= MinPeopleWithoutEstimate;
        }

        string[] isolated = [.. lists.Where((_, list) => IsIsolated(list)).Select(list => list.Name)];
        return isolated is [] ? [] : [new LinkageCaution.NobodyInCommon(isolated)];
    }
}
