using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Harmonising;

/// <summary>On a list that mixes two ways of writing a field, tells which records are written in the other way.</summary>
internal sealed class MatchingRecords
{
    /// <summary>Among more records than this, a date with only one of the names agrees too often by chance.</summary>
    private const int MaxRecordsForOneName = 10_000;

    private readonly HashedList list;
    private readonly Field[] fields;
    private readonly List<(Func<int, ulong> Keys, HashSet<(ulong Key, ulong Value)> Known)> probes = [];

    public MatchingRecords(Remedy remedy, IReadOnlyList<HashedList> others)
    {
        list = remedy.List;
        fields = FieldComparison.FieldsOf(remedy.Rewriting.GetField());
        foreach (var anchor in ListAnchors(remedy, others.Sum(other => other.Count)))
        {
            var known = new HashSet<(ulong, ulong)>();
            foreach (var other in others)
            {
                var keys = anchor.KeysOf(other);
                known.UnionWith(Enumerable.Range(0, other.Count).Select(index => (keys(index), other.ValueAt(index, fields))));
            }

            probes.Add((anchor.KeysOf(list), known));
        }
    }

    /// <summary>Whether the record agrees with one on another list once it is rewritten, and with none as it is.</summary>
    public bool IsMendedBy(int index, PersonRecord rewritten) =>
        IsKnown(index, list.ValueOf(rewritten, fields)) && !IsKnown(index, list.ValueAt(index, fields));

    /// <summary>A full name on its own is tried too, so that a slip in the other name does not keep a date from being converted.</summary>
    private static Anchor[] ListAnchors(Remedy remedy, int otherRecords) =>
        remedy.Rewriting.GetField() == ConvertedField.DateOfBirth
        && remedy.List.Names == NameForm.Full
        && otherRecords <= MaxRecordsForOneName
            ? [remedy.Anchor, .. remedy.List.Fields.Intersect([Field.Forename, Field.Surname]).Select(name => new Anchor([name]))]
            : [remedy.Anchor];

    private bool IsKnown(int index, ulong value) =>
        value != 0 && probes.Exists(probe => probe.Keys(index) is not 0 and var key && probe.Known.Contains((key, value)));
}
