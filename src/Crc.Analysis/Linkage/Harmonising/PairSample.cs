using System.Runtime.InteropServices;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Harmonising;

/// <summary>A record of a sample: its index in its list, and its value of the field under test.</summary>
internal readonly record struct SampledRecord(int Index, ulong Value);

/// <summary>The records of two lists that have one key. Repeats of a value are left out, so a frequent attender counts once.</summary>
internal sealed record KeyGroup(SampledRecord[] First, SampledRecord[] Second)
{
    public IEnumerable<(SampledRecord First, SampledRecord Second)> Pairs => First.SelectMany(_ => Second, (one, other) => (one, other));
}

/// <summary>
/// Pairs of records, one from each of two lists, that agree on an anchor. Long lists are sampled by key, which keeps both records of a
/// pair or neither, and does not depend on the order of the rows.
/// </summary>
internal sealed class PairSample
{
    private const int MaxRecords = 4000;
    private const int MaxPairs = 200_000;

    private readonly Anchor anchor;
    private readonly ulong maxKey;

    public PairSample(HashedList first, HashedList second, Anchor anchor, Field[] tested)
    {
        this.anchor = anchor;
        First = first;
        Second = second;
        Tested = tested;
        var shorter = Math.Min(first.Count, second.Count);
        maxKey = shorter <= MaxRecords ? ulong.MaxValue : ulong.MaxValue / (ulong)shorter * MaxRecords;
        SampledRecords = Math.Min(shorter, MaxRecords);
        Groups = FindGroups(anchor.KeysOf(second));
    }

    public HashedList First { get; }

    public HashedList Second { get; }

    public Field[] Tested { get; }

    /// <summary>About how many records of the shorter list were looked at.</summary>
    public int SampledRecords { get; }

    public IReadOnlyList<KeyGroup> Groups { get; }

    public int PairCount => Groups.Sum(group => group.First.Length * group.Second.Length);

    /// <summary>How many of the groups would be there if the two lists had nobody in common.</summary>
    public int CountChanceGroups() => anchor.DecoysOf(Second).Select(keys => FindGroups(keys).Length).DefaultIfEmpty().Max();

    private KeyGroup[] FindGroups(Func<int, ulong> secondKeys)
    {
        var firstKeys = anchor.KeysOf(First);
        Dictionary<ulong, List<int>> ofFirst, ofSecond;
        if (First.Count <= Second.Count)
        {
            ofFirst = Collect(First, firstKeys, within: null);
            ofSecond = Collect(Second, secondKeys, ofFirst);
        }
        else
        {
            ofSecond = Collect(Second, secondKeys, within: null);
            ofFirst = Collect(First, firstKeys, ofSecond);
        }

        var groups = ofFirst.Keys.Where(ofSecond.ContainsKey)
            .Select(key => new KeyGroup(Describe(First, ofFirst[key]), Describe(Second, ofSecond[key])))
            .Where(group => group is { First.Length: > 0, Second.Length: > 0 })
            .ToArray();
        return Array.ConvertAll(groups, group => Trim(group, MaxPairs / groups.Length));
    }

    /// <summary>Only one side is cut, so that each record that stays still meets its match.</summary>
    private static KeyGroup Trim(KeyGroup group, int maxPairs) =>
        Math.Max(maxPairs / group.Second.Length, 1) is var kept && kept < group.First.Length
            ? group with { First = group.First[..kept] }
            : group;

    private Dictionary<ulong, List<int>> Collect(HashedList list, Func<int, ulong> keys, Dictionary<ulong, List<int>>? within)
    {
        var records = new Dictionary<ulong, List<int>>();
        for (var index = 0; index < list.Count; index++)
        {
            var key = keys(index);
            if (key != 0 && key <= maxKey && within?.ContainsKey(key) != false)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(records, key, out _) ??= []).Add(index);
            }
        }

        return records;
    }

    private SampledRecord[] Describe(HashedList list, List<int> indexes) =>
    [
        .. indexes.Select(index => new SampledRecord(index, list.ValueAt(index, Tested)))
            .Where(record => record.Value != 0)
            .DistinctBy(record => record.Value)
            .OrderBy(record => HashedList.Mix(record.Value)),
    ];
}
