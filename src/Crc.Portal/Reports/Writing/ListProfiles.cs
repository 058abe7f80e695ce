using Crc.Analysis.Disclosure;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Tables;
using Crc.Data.Submissions;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>Each source's people by sex, age and area, as section 3.6 of the EMCDDA guidelines asks.</summary>
internal static class ListProfiles
{
    private const int MaxAreas = 6;

    public static IEnumerable<Table> Tabulate(IReadOnlyList<Submission> lists, Protection? protection)
    {
        // One agency writes "Ate" where another writes "ATE".
        var spellings = Spelling.Unify(
            lists.SelectMany(list => list.Summary.ByArea).Select(count => (count.Group as SummaryGroup.Area)?.Name));
        IEnumerable<GroupCount> CountByArea(ListSummary summary) => summary.ByArea.Select(count =>
            count.Group is SummaryGroup.Area(var name) ? count with { Group = new SummaryGroup.Area(spellings[name]) } : count);

        // An area's name is printed only if enough people live there: the name alone could point to a few.
        var areas = lists.SelectMany(list => CountByArea(list.Summary))
            .GroupBy(count => count.Group, count => count.People)
            .Where(area => protection is null || area.Max() >= Protection.MinGroup)
            .Where(area => lists.All(list => HasCountOf([.. CountByArea(list.Summary)], area.Key)))
            .OrderByDescending(area => area.Sum())
            .Select(area => area.Key)
            .Take(MaxAreas)
            .ToHashSet();
        GroupCount PoolUnnamed(GroupCount count) =>
            areas.Contains(count.Group) ? count : count with { Group = new SummaryGroup.OtherAreas() };

        Table?[] tables =
        [
            Tabulate(T("People on each list, by sex"), summary => summary.BySex, lists, protection),
            Tabulate(T("People on each list, by age"), summary => summary.ByAge, lists, protection),
            Tabulate(T("People on each list, by area"), summary => CountByArea(summary).Select(PoolUnnamed), lists, protection),
        ];
        return tables.OfType<Table>();
    }

    /// <summary>A summary names only its largest areas. If it pools the rest, one that it does not name need not be empty.</summary>
    private static bool HasCountOf(List<GroupCount> counts, SummaryGroup area) =>
        counts.Exists(count => count.Group == area) || !counts.Exists(count => count is { Group: SummaryGroup.OtherAreas, People: > 0 });

    /// <returns>Null if no list says anything about it.</returns>
    private static Table? Tabulate(
        string caption, Func<ListSummary, IEnumerable<GroupCount>> breakdown, IReadOnlyList<Submission> lists, Protection? protection)
    {
        var groups = lists.SelectMany(list => breakdown(list.Summary)).Select(count => count.Group).Distinct().OrderBy(SortKey).ToList();
        if (groups.TrueForAll(group => group is SummaryGroup.NotKnown or SummaryGroup.OtherAreas))
        {
            return null;
        }

        Row CreateRow(Submission list)
        {
            var people = breakdown(list.Summary).ToLookup(count => count.Group, count => (long)count.People);
            var counts = groups.ConvertAll(group => people[group].Sum());
            var cells = protection is null ? counts.Select(count => Cell.Count(count)) : ProtectedShares.ToCells(counts, protection);
            return new([list.Agency.Name, .. cells]);
        }

        return new(caption, [new(T("List")), .. Column.Numbers(groups.Select(group => group.InWords()))], [.. lists.Select(CreateRow)]);
    }

    /// <summary>Age bands from the youngest, other groups by name, and the remainders last.</summary>
    private static (int Rank, int Age, string Name) SortKey(SummaryGroup group) => group switch
    {
        SummaryGroup.AgeRange ages => (0, ages.MinAge, ""),
        SummaryGroup.OtherAreas => (1, 0, ""),
        SummaryGroup.NotKnown => (2, 0, ""),
        _ => (0, 0, group.InWords()),
    };
}
