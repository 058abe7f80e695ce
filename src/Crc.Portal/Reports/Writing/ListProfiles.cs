using Crc.Analysis.Disclosure;
using Crc.Analysis.Inclusion;
using Crc.Data.Submissions;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Writing;

/// <summary>Each source's people by sex, age and area, as section 3.6 of the EMCDDA guidelines asks.</summary>
internal static class ListProfiles
{
    private const int MaxAreas = 6;
    private const string Elsewhere = "Other";

    public static IEnumerable<Table> Of(IReadOnlyList<Submission> lists, Protection? protection)
    {
        // An area's name is printed only if enough people live there: the name alone could point to a few.
        var areas = lists.SelectMany(list => list.Summary.Areas)
            .GroupBy(tally => tally.Level, tally => tally.People)
            .Where(area => area.Max() > (protection?.Threshold ?? 0))
            .OrderByDescending(area => area.Sum())
            .Select(area => area.Key)
            .Take(MaxAreas)
            .ToHashSet();

        (string By, Func<ListSummary, IEnumerable<Tally>> Tallies)[] profiles =
        [
            ("sex", summary => summary.Sexes),
            ("age", summary => summary.Ages),
            ("area", summary => summary.Areas.Select(tally => areas.Contains(tally.Level) ? tally : tally with { Level = Elsewhere })),
        ];
        return profiles.Select(profile => Profile(profile.By, profile.Tallies, lists, protection)).OfType<Table>();
    }

    /// <summary>Shares of a whole, to the nearest 5%. Counts would add up to a list's true size, which the protected table hides.</summary>
    public static IEnumerable<string> ProtectedShares(IReadOnlyList<long> counts, Protection protection)
    {
        var whole = Math.Max(1, Protection.Round(counts.Sum()));
        return protection.Breakdown(counts).Select(count => count switch
        {
            null => Format.Hidden,
            0 => "0%",
            _ => Math.Min(100, Protection.Round(100.0 * count.Value / whole)) is > 0 and var share ? $"{share}%" : "<5%",
        });
    }

    private static Table? Profile(
        string by, Func<ListSummary, IEnumerable<Tally>> tallies, IReadOnlyList<Submission> lists, Protection? protection)
    {
        var levels = lists.SelectMany(list => tallies(list.Summary)).Select(tally => tally.Level).Distinct().OrderBy(Place).ToList();
        if (levels.TrueForAll(level => level is ListSummary.NotKnown or Elsewhere))
        {
            return null;
        }

        Row RowOf(Submission list)
        {
            long[] counts =
                [.. levels.Select(level => tallies(list.Summary).Where(tally => tally.Level == level).Sum(tally => tally.People))];
            var cells = protection is null ? counts.Select(count => Format.Count(count)) : ProtectedShares(counts, protection);
            return new([list.Agency.Code, .. cells]);
        }

        return new Table($"People on each list, by {by}", [new("List"), .. levels.Select(Column.Number)], [.. lists.Select(RowOf)]);
    }

    /// <summary>Age bands by their first number, names in the alphabet, and the remainders last.</summary>
    private static (bool, bool, int, string) Place(string level)
    {
        var age = int.TryParse([.. level.TakeWhile(char.IsAsciiDigit)], out var from) ? from : -1;
        return (level is ListSummary.NotKnown, level is Elsewhere, age, level);
    }
}
