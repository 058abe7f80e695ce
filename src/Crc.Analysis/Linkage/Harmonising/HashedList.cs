using System.Runtime.CompilerServices;
using System.Text;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Harmonising;

/// <summary>A list with each identifier as one number, which is 0 where the record gives nothing to go by.</summary>
internal sealed class HashedList
{
    /// <summary>A list has a field if at least this share of its records fill it.</summary>
    private const double MinFilled = 0.3;

    // A day of the year or of the month that is this common stands for "unknown", as 1 January and the 15th do.
    private const double MaxShareOfDayOfYear = 0.03;
    private const double MaxShareOfDayOfMonth = 0.25;
    private const int MinPlaceholders = 6;

    private readonly Dictionary<Field, uint[]> columns;

    public HashedList(NamedList list, IdentifierScheme scheme, CancellationToken cancellation)
    {
        List = list;
        Names = scheme.Names;
        Field[] fields = [.. scheme.Fields.Except([Field.Alias, Field.Age]).Order()];
        var values = Array.ConvertAll(fields, _ => new uint[Count]);
        Batches.Run(Count, batch => HashBatch(batch, fields, values), cancellation);
        columns = fields.Zip(values).ToDictionary();
        BlankPlaceholders(columns.GetValueOrDefault(Field.DateOfBirth, []));
        Fields = [.. fields.Where(field => Count - columns[field].AsSpan().Count(0u) >= Math.Max(MinFilled * Count, 1))];
    }

    public NamedList List { get; }

    public NameForm Names { get; }

    public int Count => List.Records.Count;

    /// <summary>The identifiers that the list fills.</summary>
    public IReadOnlyList<Field> Fields { get; }

    public uint[] this[Field field] => columns[field];

    /// <summary>The finaliser of SplitMix64. Unlike <see cref="HashCode"/>, it is the same in every process.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    /// <summary>The value of one or two fields of the record at this index; 0 if either is blank.</summary>
    public ulong ValueAt(int index, Field[] fields) => Pack(columns[fields[0]][index], columns[fields[^1]][index]);

    /// <summary>The same for a record that has been rewritten.</summary>
    public ulong ValueOf(PersonRecord record, Field[] fields) => Pack(Hash(record, fields[0]), Hash(record, fields[^1]));

    public uint Hash(PersonRecord record, Field field) => field switch
    {
        Field.DateOfBirth => WrittenDay.FromRecord(record) is { Month: > 0, Day: > 0 } day ? (uint)day.Digits : 0,
        Field.Forename => SumLetters(NameReduction.ReduceForename(record.Forename, Names)),
        Field.Surname => SumLetters(NameReduction.ReduceSurname(record.Surname, Names)),
        _ => HashText(record.Text(field)),
    };

    /// <summary>
    /// How often two records with one forename have one sex. It is near 1 if the column really holds forenames, and 0 if it cannot be told.
    /// </summary>
    public double MeasureSexOfForenames()
    {
        static double CountPairs<TKey>(IEnumerable<TKey> keys)
            where TKey : notnull => keys.CountBy(key => key).Sum(key => key.Value * (key.Value - 1.0));

        var named = columns[Field.Forename].Zip(columns.GetValueOrDefault(Field.Sex, [])).Where(pair => pair is (not 0, not 0));
        return CountPairs(named) / Math.Max(CountPairs(named.Select(pair => pair.First)), 1);
    }

    private void HashBatch(Batch batch, Field[] fields, uint[][] values)
    {
        for (var index = batch.Start; index < batch.End; index++)
        {
            var record = List.Records[index];
            for (var column = 0; column < fields.Length; column++)
            {
                values[column][index] = Hash(record, fields[column]);
            }
        }
    }

    private static ulong Pack(uint first, uint second) => first == 0 || second == 0 ? 0 : ((ulong)first << 32) | second;

    /// <summary>Order is ignored, so that forename plus surname is the same however the whole name was arranged or cut.</summary>
    private static uint SumLetters(string? name)
    {
        var sum = 0u;
        foreach (var letter in ToAscii(name))
        {
            sum += char.IsAsciiLetterOrDigit(letter) ? (uint)Mix(char.ToUpperInvariant(letter)) : 0;
        }

        return sum;
    }

    private static uint HashText(string? text)
    {
        var hash = 0UL;
        foreach (var character in ToAscii(text))
        {
            hash = char.IsAsciiLetterOrDigit(character) ? Mix(hash + char.ToUpperInvariant(character)) : hash;
        }

        return (uint)hash;
    }

    /// <summary>Most text is ASCII already, and hashing it in place saves making millions of strings.</summary>
    private static ReadOnlySpan<char> ToAscii(string? text) => Ascii.IsValid(text) ? text : MatchText.Normalise(text);

    private static void BlankPlaceholders(uint[] dates)
    {
        var byDayOfYear = new int[10_000];
        var byDayOfMonth = new int[100];
        foreach (var date in dates)
        {
            byDayOfYear[date % 10_000]++;
            byDayOfMonth[date % 100]++;
        }

        var maxOnDayOfYear = Math.Max(MinPlaceholders, MaxShareOfDayOfYear * dates.Length);
        var maxOnDayOfMonth = Math.Max(MinPlaceholders, MaxShareOfDayOfMonth * dates.Length);
        foreach (ref var date in dates.AsSpan())
        {
            date = byDayOfYear[date % 10_000] > maxOnDayOfYear || byDayOfMonth[date % 100] > maxOnDayOfMonth ? 0 : date;
        }
    }
}
