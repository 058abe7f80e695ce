namespace Crc.Analysis.Linkage.Joining;

/// <summary>Items in groups that can be joined (union-find), some of which must stay apart.</summary>
/// <remarks>Several threads may read it while nobody joins: a look-up writes only to shorten a path, which stays valid.</remarks>
internal sealed class Partition(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    // The members of a group form a ring.
    private readonly int[] following = [.. Enumerable.Range(0, count)];
    private readonly Dictionary<int, List<int>> keptFrom = [];

    /// <summary>The lowest member of the item's group.</summary>
    public int GroupOf(int item)
    {
        while (parents[item] != item)
        {
            item = parents[item] = parents[parents[item]];
        }

        return item;
    }

    /// <summary>The item and then the others of its group, as many as fit the buffer.</summary>
    public Span<int> Members(int item, Span<int> buffer)
    {
        var found = 0;
        var member = item;
        do
        {
            buffer[found++] = member;
            member = following[member];
        }
        while (member != item && found < buffer.Length);
        return buffer[..found];
    }

    public void KeepApart(int first, int second)
    {
        Forbid(GroupOf(first), [second]);
        Forbid(GroupOf(second), [first]);
    }

    /// <summary>Whether the two are in different groups that nothing keeps apart.</summary>
    public bool CanJoin(int first, int second)
    {
        var group = GroupOf(first);
        var other = GroupOf(second);
        return group != other && !(keptFrom.TryGetValue(group, out var forbidden) && AnyIn(other, forbidden));
    }

    /// <returns>False, with nothing changed, unless <see cref="CanJoin"/>.</returns>
    public bool Join(int first, int second)
    {
        if (!CanJoin(first, second))
        {
            return false;
        }

        var kept = Math.Min(GroupOf(first), GroupOf(second));
        var absorbed = Math.Max(GroupOf(first), GroupOf(second));
        parents[absorbed] = kept;
        (following[kept], following[absorbed]) = (following[absorbed], following[kept]);
        if (keptFrom.Remove(absorbed, out var forbidden))
        {
            Forbid(kept, forbidden);
        }

        return true;
    }

    /// <returns>Each item's group, numbered from 0 in order of the groups' lowest members.</returns>
    public int[] Number()
    {
        var numbers = new int[parents.Length];
        for (int item = 0, groups = 0; item < numbers.Length; item++)
        {
            numbers[item] = GroupOf(item) == item ? groups++ : numbers[GroupOf(item)];
        }

        return numbers;
    }

    private bool AnyIn(int group, List<int> items) => items.Exists(item => GroupOf(item) == group);

    private void Forbid(int group, List<int> items)
    {
        if (!keptFrom.TryAdd(group, items))
        {
            keptFrom[group].AddRange(items);
        }
    }
}
