using System.Numerics;
using System.Runtime.InteropServices;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Identifiers;
using static Crc.Analysis.Linkage.Comparing.StableHash;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>
/// Blocking: chooses what two records must share to be compared at all. The parts are the names, the halves of the shared number, the
/// year, month and day of birth, and the places together. A key is a smallest set of parts that few enough pairs share, so one part is
/// enough in a small study, and a register needs two or three. Each part is left out of some key, so no single slip loses a pair.
/// </summary>
internal static class BlockingKeys
{
    /// <returns>For each key, the hash of a record's values, or 0 for a record that lacks one of them.</returns>
    public static List<Func<int, ulong>> Choose(EncodedRecords records, int[] originals, long pairsPerKey)
    {
        var all = Parts(records);
        var chances = Batches.Map(all.Count, size: 1, part => ChanceOfSharing(all[part.Start], originals));
        var parts = all.Zip(chances, (part, chance) => (Value: part, Chance: chance)).Where(part => part.Chance > 0).ToArray();
        var allPairs = (double)originals.Length * originals.Length / 2;
        var chosen = new List<int>();
        var keys = new List<Func<int, ulong>> { Unordered(records) };
        for (var set = 1; set < 1 << parts.Length; set++)
        {
            var members = parts.Where((_, index) => (set & (1 << index)) != 0).ToArray();
            var affordable = members.Aggregate(allPairs, (pairs, part) => pairs * part.Chance) <= pairsPerKey;
            if ((affordable || BitOperations.PopCount((uint)set) >= parts.Length - 1) && !chosen.Any(key => (key & set) == key))
            {
                chosen.Add(set);
                keys.Add(AllOf([.. members.Select(part => part.Value)]));
            }
        }

        // An age leaves the year of birth open, so such a record can share no part of the date.
        if (records.ColumnOf(Field.DateOfBirth) is >= 0 and var born && originals.Any(record => DateDigits.IsAge(records[record, born])))
        {
            keys.Add(AllOf([.. Names(records)]));
        }

        return keys;
    }

    private static List<Func<int, ulong>> Parts(EncodedRecords records)
    {
        var parts = Names(records).ToList();
        if (records.ColumnOf(Field.SharedNumber) is >= 0 and var number)
        {
            parts.Add(record => Half(records.Vocabulary[records[record, number]], first: true));
            parts.Add(record => Half(records.Vocabulary[records[record, number]], first: false));
        }

        if (records.ColumnOf(Field.DateOfBirth) is >= 0 and var born)
        {
            parts.Add(record => (ulong)DateDigits.Year(records[record, born]));
            parts.Add(record => DateDigits.IsPartial(records[record, born]) ? 0 : (ulong)DateDigits.Month(records[record, born]));
            parts.Add(record => DateDigits.IsPartial(records[record, born]) ? 0 : (ulong)DateDigits.Day(records[record, born]));
        }

        var places = Enumerable.Range(0, records.Identifiers.Length).Where(column => records.Identifiers[column].IsPlace).ToArray();
        parts.Add(record =>
        {
            var hash = 0UL;
            foreach (var column in places)
            {
                hash = Mix(hash, (ulong)records[record, column]);
            }

            return hash;
        });
        return parts;
    }

    private static IEnumerable<Func<int, ulong>> Names(EncodedRecords records) => new[] { records.SurnameColumn, records.ForenameColumn }
        .Where(column => column >= 0)
        .Select(column => (Func<int, ulong>)(record => (ulong)records[record, column]));

    private static ulong Half(string text, bool first) =>
        FromText(first ? text.AsSpan(..(text.Length / 2)) : text.AsSpan((text.Length / 2)..));

    private static double ChanceOfSharing(Func<int, ulong> part, int[] originals)
    {
        // Names and the parts of a date are small numbers, which an array counts several times faster than a dictionary does.
        var small = new int[originals.Length];
        var large = new Dictionary<ulong, int>();
        var sharing = 0L;
        foreach (var record in originals)
        {
            if (part(record) is not 0 and var value)
            {
                ref var count = ref value < (ulong)small.Length
                    ? ref small[value]
                    : ref CollectionsMarshal.GetValueRefOrAddDefault(large, value, out _);
                sharing += (2L * count++) + 1;
            }
        }

        return sharing == 0 ? 0 : sharing / Math.Pow(originals.Length, 2);
    }

    private static Func<int, ulong> AllOf(Func<int, ulong>[] parts) => record =>
    {
        var hash = 0UL;
        foreach (var part in parts)
        {
            var value = part(record);
            if (value == 0)
            {
                return 0;
            }

            hash = Mix(hash, value);
        }

        return hash;
    };

    /// <summary>
    /// Names that are swapped or divided differently, or a swapped day and month, change two parts at once. This key ignores their
    /// order, and lets blanks through.
    /// </summary>
    private static Func<int, ulong> Unordered(EncodedRecords records) => record =>
    {
        var hash = 1UL;
        for (var column = 0; column < records.Identifiers.Length; column++)
        {
            var value = records[record, column];
            hash += records.Identifiers[column].Kind switch
            {
                IdentifierKind.Date =>
                    Mix(1, (ulong)DateDigits.Year(value)) + Mix(2, (ulong)DateDigits.Month(value)) + Mix(2, (ulong)DateDigits.Day(value)),
                IdentifierKind.Name => (ulong)records.Vocabulary.Letters(value) << 32,
                _ => Mix(3, (ulong)value),
            };
        }

        return hash;
    };
}
