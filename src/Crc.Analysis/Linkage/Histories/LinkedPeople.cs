using Crc.Analysis.Inclusion;
using Crc.Analysis.Linkage.Joining;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Linkage.Histories;

/// <summary>A linkage with its identifiers stripped: the people as linked, and the means to draw the linkage again.</summary>
internal sealed record LinkedPeople(CaptureHistories Histories, LinkageDraws Draws, IReadOnlyList<Conflict> Conflicts)
{
    private const double Certain = 0.999;
    private const double Faint = 0.01;

    // Finer probabilities would add nothing to an interval, and would hint at how rare a name is.
    private const int Decimals = 3;

    /// <param name="rules">They say how ages are reckoned.</param>
    public static LinkedPeople FromResult(LinkageResult result, InclusionRules rules)
    {
        var doubtful = Thin(result.Links.Where(link => !IsCertain(link))).ToArray();
        var inDoubt = doubtful.SelectMany(link => new[] { result.PersonOfRecord[link.First], result.PersonOfRecord[link.Second] })
            .ToHashSet();

        var builder = new HistoryBuilder(result.Request, rules);
        var people = Positions(result, result.PersonOfRecord).Select(builder.Build).ToArray();
        var certain = people.Where((_, person) => !inDoubt.Contains(person)).Order(HistoryOrder.People);
        var others = inDoubt.Select(person => people[person]).Order(HistoryOrder.People);
        var histories = new CaptureHistories([.. result.Request.Lists.Select(list => list.Name)], [.. certain, .. others]);
        var (fragments, links) = Cut(result, doubtful, inDoubt, new HistoryBuilder(result.Request, rules));
        return new LinkedPeople(histories, new LinkageDraws(people.Length - inDoubt.Count, fragments, links), builder.Conflicts);
    }

    private static bool IsCertain(Link link) => link.Joined && link.Probability >= Certain;

    /// <summary>
    /// Improbable near misses are too many to keep, but their probabilities add up. One is kept each time that their running sum reaches
    /// <see cref="Faint"/>, which preserves the expected number of links.
    /// </summary>
    private static IEnumerable<Link> Thin(IEnumerable<Link> links)
    {
        var carried = Faint / 2;
        foreach (var link in links)
        {
            if (link.Joined || link.Probability >= Faint)
            {
                yield return link with { Probability = Math.Max(Math.Round(link.Probability, Decimals), 1 - Certain) };
            }
            else if ((carried += link.Probability) >= Faint)
            {
                carried -= Faint;
                yield return link with { Probability = Faint };
            }
        }
    }

    /// <summary>Cuts the people who are in doubt at each doubtful link, and numbers the links by the fragments that result.</summary>
    private static (CaptureHistory[] Fragments, FragmentLink[] Links) Cut(
        LinkageResult result, Link[] doubtful, HashSet<int> inDoubt, HistoryBuilder builder)
    {
        var partition = new Partition(result.Records.Count);
        foreach (var link in result.Links.Where(IsCertain))
        {
            partition.Join(link.First, link.Second);
        }

        var fragmentOf = partition.Number();
        var fragments = Positions(result, fragmentOf)
            .Index()
            .Where(fragment => inDoubt.Contains(result.PersonAt(fragment.Item[0])))
            .Select(fragment => (Number: fragment.Index, History: builder.Build(fragment.Item)))
            .OrderBy(fragment => fragment.History, HistoryOrder.People)
            .ToArray();
        var places = fragments.Index().ToDictionary(fragment => fragment.Item.Number, fragment => fragment.Index);
        var links = result.KeptApart
            .Select(pair => (pair.First, pair.Second, Probability: 0.0))
            .Concat(doubtful.Select(link => (link.First, link.Second, link.Probability)))
            .Where(link => places.ContainsKey(fragmentOf[link.First]) && places.ContainsKey(fragmentOf[link.Second]))
            .Select(link => (First: places[fragmentOf[link.First]], Second: places[fragmentOf[link.Second]], link.Probability))
            .Select(link => new FragmentLink(Math.Min(link.First, link.Second), Math.Max(link.First, link.Second), link.Probability))
            .OrderBy(link => (link.Probability > 0, -link.Probability, link.First, link.Second));
        return ([.. fragments.Select(fragment => fragment.History)], [.. links]);
    }

    /// <summary>The records of each group, in order of the groups' numbers.</summary>
    private static IEnumerable<RecordPosition[]> Positions(LinkageResult result, IReadOnlyList<int> groupOfRecord)
    {
        var groups = groupOfRecord.ToArray();
        var positions = Enumerable.Range(0, groups.Length).Select(result.PositionOf).ToArray();
        Array.Sort(groups, positions);
        for (int start = 0, end = 0; start < groups.Length; start = end)
        {
            while (end < groups.Length && groups[end] == groups[start])
            {
                end++;
            }

            yield return positions[start..end];
        }
    }
}
