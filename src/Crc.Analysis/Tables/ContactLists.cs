namespace Crc.Analysis.Tables;

/// <summary>The list that each record counts towards, once agencies are pooled and lists are split.</summary>
internal sealed class ContactLists
{
    private readonly List<PooledList> pooled;

    /// <summary>Negative for an agency that is left out.</summary>
    private readonly int[] listOfAgency;
    private readonly bool[] isSplit;
    private readonly ListSplit? split;
    private readonly int firstMonth;
    private readonly Dictionary<Part, int> indexes;

    /// <summary>Records of a split list that lack the date or type to place them by.</summary>
    private readonly int unplaced;

    private ContactLists(CaptureHistories histories, List<PooledList> pooled, ListSplit? split)
    {
        this.pooled = pooled;
        this.split = split;
        listOfAgency = [.. histories.Agencies.Select((_, agency) => pooled.FindIndex(list => list.Sources.Contains(agency)))];
        isSplit = [.. pooled.Select(list => split?.Lists.Find(list.Name) is not null)];

        var toSplit = histories.People.SelectMany(person => person.Contacts)
            .Where(contact => listOfAgency[contact.Agency] is >= 0 and var list && isSplit[list]);
        firstMonth = ListSplit.MonthNumber(split?.Start ?? toSplit.Min(contact => contact.Month) ?? default);
        unplaced = toSplit.Count(contact => PartOf(contact) is null);
        Part[] parts =
        [
            .. toSplit.Select(PartOf).OfType<Part>().Distinct()
                .Concat(Enumerable.Range(0, pooled.Count).Where(list => !isSplit[list]).Select(list => new Part(list, null, null)))
                .OrderBy(part => part.Period).ThenBy(part => part.List).ThenBy(part => part.RecordType, StringComparer.Ordinal),
        ];
        indexes = parts.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Names = Array.ConvertAll(parts, NameOf);
    }

    public IReadOnlyList<string> Names { get; }

    public static Outcome<ContactLists> Create(CaptureHistories histories, ListPlan plan, ListSplit? split)
    {
        var pooled = plan.Resolve(histories.Agencies);
        if (pooled.IsRefused)
        {
            return pooled.Refusal;
        }

        var names = pooled.Value.ConvertAll(list => list.Name);
        if (split?.Lists.FirstOrDefault(name => names.Find(name) is null) is { } unknown)
        {
            return new TabulationRefusal.UnknownListToSplit(unknown, names);
        }

        if (split is { PeriodMonths: < 1 } or { PeriodMonths: null, ByRecordType: false })
        {
            return new TabulationRefusal.NoWayToSplit();
        }

        if (split is { Lists: [] })
        {
            return new TabulationRefusal.NoListToSplit();
        }

        if (SmallestLists.Find(histories, pooled.Value) is [_, ..] smallest)
        {
            return new TabulationRefusal.TooManyAgencies(names.Count, CaptureTable.MaxLists, smallest.ConvertAll(list => list.Name));
        }

        var lists = new ContactLists(histories, pooled.Value, split);
        return lists.FindProblem() is { } refusal ? refusal : lists;
    }

    public int PatternOf(CaptureHistory person) =>
        person.Contacts.Aggregate(0, (pattern, contact) => PartOf(contact) is { } part ? pattern | (1 << indexes[part]) : pattern);

    public IEnumerable<Note> Describe()
    {
        if (split is null)
        {
            yield break;
        }

        yield return new TableNote.Split(split.Lists, split.By());
        foreach (var period in indexes.Keys.Select(part => part.Period).OfType<int>().Distinct())
        {
            yield return split.DescribePeriod(firstMonth, period);
        }

        if (unplaced > 0)
        {
            yield return new TableNote.Unplaced(unplaced, split.By());
        }
    }

    private Refusal? FindProblem()
    {
        if (pooled.Where((_, list) => !indexes.Keys.Any(part => part.List == list)).FirstOrDefault() is { } unsplittable)
        {
            return new TabulationRefusal.NothingToSplitBy(unsplittable.Name);
        }

        if (Names.Count > CaptureTable.MaxLists)
        {
            return new TabulationRefusal.TooManyParts(Names.Count, CaptureTable.MaxLists);
        }

        return Names.Distinct().Count() < Names.Count ? new TabulationRefusal.PartNameTaken() : null;
    }

    private Part? PartOf(Contact contact)
    {
        if (listOfAgency[contact.Agency] is not (>= 0 and var list))
        {
            return null;
        }

        if (!isSplit[list])
        {
            return new(list, null, null);
        }

        var recordType = split!.ByRecordType ? contact.RecordType?.Trim().ToLowerInvariant() : null;
        var period = contact.Month is { } month && ListSplit.MonthNumber(month) - firstMonth is >= 0 and var elapsed
            ? (elapsed / split.PeriodMonths) + 1
            : null;
        return (split.ByRecordType && recordType is null) || (split.PeriodMonths is not null && period is null)
            ? null
            : new(list, recordType, period);
    }

    private string NameOf(Part part)
    {
        var list = part.RecordType is not null && split!.Lists.Count == 1 ? null : pooled[part.List].Name;
        return string.Join(' ', new object?[] { list, part.RecordType, part.Period }.OfType<object>());
    }

    private readonly record struct Part(int List, string? RecordType, int? Period);
}
