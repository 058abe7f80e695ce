namespace Crc.Analysis.Tables;

/// <summary>Brings a study with too many lists within the limit, by pooling those that hold fewest people into one.</summary>
internal static class SmallestLists
{
    /// <returns>The indexes of the lists to pool, in order. None if the lists are within the limit already.</returns>
    public static int[] Choose(IReadOnlyList<string> names, IReadOnlyList<double> sizes) => names.Count <= CaptureTable.MaxLists
        ? []
        : [
            .. Enumerable.Range(0, names.Count)
                .OrderByDescending(list => sizes[list])
                .ThenBy(list => names[list], StringComparer.Ordinal)
                .Skip(CaptureTable.MaxLists - 1)
                .Order(),
        ];

    /// <summary>The plan, with the smallest of its lists pooled under this name. A plan that is refused, or fits, stays as it is.</summary>
    public static ListPlan PoolSmallest(this ListPlan plan, CaptureHistories histories, string name)
    {
        if (plan.Resolve(histories.Agencies) is not { IsRefused: false, Value: var lists }
            || Find(histories, lists) is not [_, ..] smallest)
        {
            return plan;
        }

        string[] sources = [.. smallest.SelectMany(list => list.Sources).Order().Select(agency => histories.Agencies[agency])];
        return plan with { Merges = [.. plan.Merges.Where(merge => sources.Find(merge.Sources[0]) is null), new(name, sources)] };
    }

    public static List<PooledList> Find(CaptureHistories histories, List<PooledList> lists)
    {
        double CountPeople(PooledList list) => lists.Count <= CaptureTable.MaxLists
            ? 0
            : histories.People.Count(person => person.Contacts.Any(contact => list.Sources.Contains(contact.Agency)));

        return [.. Choose(lists.ConvertAll(list => list.Name), lists.ConvertAll(CountPeople)).Select(index => lists[index])];
    }
}
