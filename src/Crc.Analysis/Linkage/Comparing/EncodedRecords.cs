using System.Runtime.CompilerServices;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>
/// The usable records as rows of integers: one column for each identifier, then the alias, with 0 for a blank. Records are numbered in
/// order of their values and lists in order of their names, so nothing computed from here depends on the order of rows or files.
/// </summary>
internal sealed class EncodedRecords
{
    private readonly Identifier[] identifiers;
    private readonly int[] cells;
    private readonly int width;
    private readonly int[] listOfRecord;
    private readonly int[] originals;
    private readonly bool namesCanSwap;
    private readonly double[] meanBits;

    public EncodedRecords(Identifier[] identifiers, Vocabulary vocabulary, int[] cells, int[] listOfRecord, int listCount)
    {
        this.identifiers = identifiers;
        this.cells = cells;
        this.listOfRecord = listOfRecord;
        Vocabulary = vocabulary;
        ListCount = listCount;
        width = identifiers.Length + 1;
        SurnameColumn = ColumnOf(Field.Surname);
        ForenameColumn = ColumnOf(Field.Forename);
        namesCanSwap = SurnameColumn >= 0 && ForenameColumn >= 0 && identifiers[SurnameColumn].Kind == identifiers[ForenameColumn].Kind;
        HasWholeNames = namesCanSwap && identifiers[SurnameColumn].Kind == IdentifierKind.Name;
        NumberColumn = ColumnOf(Field.SharedNumber);
        SexColumn = ColumnOf(Field.Sex);
        originals = new int[Count];
        for (var record = 1; record < Count; record++)
        {
            originals[record] = ListOf(record) == ListOf(record - 1) && AreIdentical(record, record - 1) ? originals[record - 1] : record;
        }

        var born = ColumnOf(Field.DateOfBirth);
        var births = Enumerable.Range(0, born < 0 ? 0 : Count)
            .Where(record => originals[record] == record && this[record, born] != 0 && !DateDigits.IsPartial(this[record, born]));
        DefaultBirthdays = new DefaultBirthdays(births.Select(record => (ListOf(record), this[record, born])), listCount);
        meanBits = [.. identifiers.Select((_, column) => MeanBits(column))];
    }

    public ReadOnlySpan<Identifier> Identifiers => identifiers;

    public Vocabulary Vocabulary { get; }

    public int Count => listOfRecord.Length;

    public int ListCount { get; }

    public int SurnameColumn { get; }

    public int ForenameColumn { get; }

    public int NumberColumn { get; }

    public int SexColumn { get; }

    /// <summary>Whether both the forename and the surname are compared, and in full.</summary>
    public bool HasWholeNames { get; }

    public DefaultBirthdays DefaultBirthdays { get; }

    public int this[int record, int column] => cells[(record * width) + column];

    /// <returns>-1 when the scheme does not have the field.</returns>
    public int ColumnOf(Field? field) => Array.FindIndex(identifiers, identifier => identifier.Field == field);

    /// <summary>Roughly the match weight that all the other identifiers give a typical pair of records of one person.</summary>
    public double BitsWithout(int column) => meanBits.Sum() - meanBits[column];

    public int ListOf(int record) => listOfRecord[record];

    /// <summary>
    /// The first record of the same list with the very same identifiers. It stands for its copies in the search for pairs.
    /// </summary>
    public int OriginalOf(int record) => originals[record];

    /// <summary>Whether the pair is an original and its copy. Copies follow their original, so few pairs need a far look-up.</summary>
    public bool IsCopy(RecordPair pair) => originals[pair.First + 1] == pair.First && originals[pair.Second] == pair.First;

    /// <summary>
    /// Brings the pairs' second records into the processor's cache. A loop that does nothing else waits for many at once, where
    /// comparing would wait for each in turn.
    /// </summary>
    /// <returns>A sum that means nothing. It stops the compiler from dropping the reads.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Preload(List<RecordPair> pairs)
    {
        var sum = 0;
        foreach (var pair in pairs)
        {
            sum += this[pair.Second, 0] + this[pair.Second, width - 1];
        }

        return sum;
    }

    public bool HasBothNames(int record) => this[record, ForenameColumn] != 0 && this[record, SurnameColumn] != 0;

    public bool AreIdentical(int first, int second) =>
        cells.AsSpan(first * width, width).SequenceEqual(cells.AsSpan(second * width, width));

    /// <summary>The column of the second record that was compared with this column of the first.</summary>
    public int Opposite(int column, AgreementPattern pattern) =>
        pattern.NamesSwapped && column == SurnameColumn ? ForenameColumn
        : pattern.NamesSwapped && column == ForenameColumn ? SurnameColumn
        : column;

    public AgreementPattern Compare(int first, int second)
    {
        var pattern = CompareNames(first, second);
        for (var column = Math.Max(SurnameColumn, ForenameColumn) + 1; column < identifiers.Length; column++)
        {
            pattern = pattern.With(column, CompareValues(column, this[first, column], this[second, column]));
        }

        return pattern;
    }

    public Agreement CompareValues(int column, int first, int second)
    {
        if (first == 0 || second == 0)
        {
            return Agreement.Missing;
        }

        if (identifiers[column].Kind == IdentifierKind.Date && (DateDigits.IsPartial(first) || DateDigits.IsPartial(second)))
        {
            return DateDigits.ComparePartial(first, second);
        }

        return first == second ? Agreement.Same : identifiers[column].Kind switch
        {
            IdentifierKind.Name => Vocabulary.CompareNames(first, second),
            IdentifierKind.Code => Vocabulary.CompareCodes(first, second),
            IdentifierKind.Date => DateDigits.Compare(first, second, DefaultBirthdays),
            _ => Agreement.Different,
        };
    }

    /// <summary>A pair is only as well identified as the poorer of its records, so this is the mean of the lesser of two.</summary>
    private double MeanBits(int column)
    {
        var counts = new double[identifiers[column].Bits + 1];
        for (var record = 0; record < Count; record++)
        {
            counts[identifiers[column].BitsOf(this[record, column])]++;
        }

        return Enumerable.Range(1, counts.Length - 1).Sum(bits => Math.Pow(counts[bits..].Sum() / Math.Max(Count, 1), 2));
    }

    private static int Closeness(Agreement agreement) => agreement switch
    {
        Agreement.Same or Agreement.Alias => 3,
        Agreement.OneApart or Agreement.Variant or Agreement.PartOfName => 2,
        Agreement.Similar => 1,
        _ => 0,
    };

    private AgreementPattern CompareNames(int first, int second)
    {
        var surname = SurnameColumn < 0 ? Agreement.Missing : CompareSurnames(first, second);
        var forename = ForenameColumn < 0 ? Agreement.Missing : CompareForenames(first, second);
        if (namesCanSwap && surname != Agreement.Same && forename != Agreement.Same)
        {
            if (HasWholeNames && AreRearranged(first, second))
            {
                return AgreementPattern.Swapped.With(SurnameColumn, Agreement.Same).With(ForenameColumn, Agreement.Same);
            }

            var crossedSurname = CompareValues(SurnameColumn, this[first, SurnameColumn], this[second, ForenameColumn]);
            var crossedForename = CompareValues(ForenameColumn, this[first, ForenameColumn], this[second, SurnameColumn]);
            if (Closeness(crossedSurname) + Closeness(crossedForename) > Closeness(surname) + Closeness(forename))
            {
                return AgreementPattern.Swapped.With(SurnameColumn, crossedSurname).With(ForenameColumn, crossedForename);
            }
        }

        return default(AgreementPattern).With(SurnameColumn, surname).With(ForenameColumn, forename);
    }

    private bool AreRearranged(int first, int second) =>
        (HasBothNames(first) || HasBothNames(second))
        && Vocabulary.AreRearranged(
            this[first, ForenameColumn], this[first, SurnameColumn], this[second, ForenameColumn], this[second, SurnameColumn]);

    private Agreement CompareForenames(int first, int second)
    {
        var forename = this[first, ForenameColumn];
        var otherForename = this[second, ForenameColumn];
        var agreement = CompareValues(ForenameColumn, forename, otherForename);

        // A man called Mario and a woman called Maria are likelier to be twins than to be one person with two slips.
        var areBrotherAndSister = agreement is Agreement.OneApart or Agreement.Similar
            && SexColumn >= 0
            && CompareValues(SexColumn, this[first, SexColumn], this[second, SexColumn]) == Agreement.Different
            && Math.Min(Vocabulary[forename].Length, Vocabulary[otherForename].Length) > 1
            && Vocabulary.DifferInEnding(forename, otherForename);
        return areBrotherAndSister ? Agreement.Different : agreement;
    }

    private Agreement CompareSurnames(int first, int second)
    {
        var surname = this[first, SurnameColumn];
        var otherSurname = this[second, SurnameColumn];
        var alias = this[first, width - 1];
        var otherAlias = this[second, width - 1];
        var aliasAgrees = (alias != 0 && (alias == otherSurname || alias == otherAlias)) || (otherAlias != 0 && otherAlias == surname);
        return aliasAgrees && (surname != otherSurname || surname == 0)
            ? Agreement.Alias
            : CompareValues(SurnameColumn, surname, otherSurname);
    }
}
