namespace Crc.Analysis.Tables;

/// <summary>Sources that count as one list: a person on any of them is on it. With one source it only gives a new name.</summary>
internal sealed record ListMerge(string Name, IReadOnlyList<string> Sources);

/// <param name="Sources">Indexes of the agencies, or of a table's columns.</param>
internal sealed record PooledList(string Name, IReadOnlyList<int> Sources)
{
    /// <summary>The sources as bits, when they are a table's columns.</summary>
    public int Mask { get; } = Sources.Aggregate(0, (mask, source) => mask | (1 << source));

    /// <summary>A capture pattern over a table's columns, as a pattern over these lists.</summary>
    public static int Repattern(int pattern, IEnumerable<PooledList> lists) =>
        lists.Select((list, index) => (list.Mask & pattern) == 0 ? 0 : 1 << index).Sum();
}

/// <summary>Which sources are pooled and which are left out. Any other source is a list under its own name.</summary>
internal sealed record ListPlan(IReadOnlyList<ListMerge> Merges, IReadOnlyList<string> Dropped)
{
    public static ListPlan AsGiven { get; } = new([], []);

    /// <returns>The lists, each in the place of its first source.</returns>
    public Outcome<List<PooledList>> Resolve(IReadOnlyList<string> sources)
    {
        string[] named = [.. Merges.SelectMany(merge => merge.Sources), .. Dropped];
        if (Array.Find(named, name => sources.Find(name) is null) is { } unknown)
        {
            return new TabulationRefusal.UnknownList(unknown, sources);
        }

        if (named.GroupBy(sources.Find).FirstOrDefault(uses => uses.Count() > 1) is { } repeated)
        {
            return new TabulationRefusal.ListNamedTwice(repeated.First());
        }

        int IndexOf(string name) => sources.Find(name)!.Value;
        var merged = Merges.Select(merge => new PooledList(merge.Name.Trim(), [.. merge.Sources.Select(IndexOf).Order()]));
        var others = Enumerable.Range(0, sources.Count).Except(named.Select(IndexOf));
        var lists = merged.Concat(others.Select(index => new PooledList(sources[index], [index])))
            .OrderBy(list => list.Sources[0])
            .ToList();
        return lists.GroupBy(list => list.Name).FirstOrDefault(namesakes => namesakes.Count() > 1) is { } shared
            ? new TabulationRefusal.MergedNameTaken(shared.Key)
            : lists;
    }

    /// <summary>Recounts a table by the planned lists. People who were only on a list that is left out leave the table.</summary>
    public Outcome<CaptureTable> Apply(CaptureTable table)
    {
        if (Merges.Count + Dropped.Count == 0)
        {
            return table;
        }

        var lists = Resolve(table.Lists);
        if (lists.IsRefused)
        {
            return lists.Refusal;
        }

        int[] targets = [.. Enumerable.Range(0, 1 << table.Lists.Count).Select(pattern => PooledList.Repattern(pattern, lists.Value))];
        Stratum Recount(Stratum stratum)
        {
            var counts = new long[1 << lists.Value.Count];
            for (var pattern = 1; pattern < targets.Length; pattern++)
            {
                counts[targets[pattern]] += targets[pattern] == 0 ? 0 : stratum.Counts[pattern];
            }

            return stratum.WithCounts(counts);
        }

        return new CaptureTable(lists.Value.ConvertAll(list => list.Name), table.Variables, [.. table.Strata.Select(Recount)]);
    }

    public IEnumerable<Note> Describe()
    {
        foreach (var merge in Merges.Where(merge => merge.Sources.Count > 1))
        {
            yield return new TableNote.Pooled(merge.Name, merge.Sources);
        }

        if (Dropped.Count > 0)
        {
            yield return new TableNote.LeftOut(Dropped);
        }
    }
}
