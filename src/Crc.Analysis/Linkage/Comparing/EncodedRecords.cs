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
        originals = new int[Count];
        for (var record = 1; record < Count; record++)
        {
            originals[record] = ListOf(record) == ListOf(record - 1) && AreIdentical(record, record - 1) ? originals[record - 1] : record;
        }
    }

    public ReadOnlySpan<Identifier> Identifiers => identifiers;

    public Vocabulary Vocabulary { get; }

    public int Count => listOfRecord.Length;

    public int ListCount { get; }

    public int SurnameColumn { get; }

    public int ForenameColumn { get; }

    public int this[int record, int column] => cells[(record * width) + column];

    /// <returns>-1 when the scheme does not have the field.</returns>
    public int ColumnOf(Field? field) => Array.FindIndex(identifiers, identifier => identifier.Field == field);

    public int ListOf(int record) => listOfRecord[record];

    /// <summary>
    /// The first record of the same list with the very same identifiers. It stands for its copies in the search for pairs.
    /// </summary>
    public int OriginalOf(int record) => originals[record];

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

        return first == second ? Agreement.Same : identifiers[column].Kind switch
        {
            IdentifierKind.Name => Vocabulary.CompareNames(first, second),
            IdentifierKind.Code => Vocabulary.CompareCodes(first, second),
            IdentifierKind.Date => DateDigits.Compare(first, second),
            _ => Agreement.Different,
        };
    }

    private static int Closeness(Agreement agreement) => agreement switch
    {
        Agreement.Same or Agreement.Alias => 3,
        Agreement.OneApart => 2,
        Agreement.Similar => 1,
        _ => 0,
    };

    private AgreementPattern CompareNames(int first, int second)
    {
        var surname = SurnameColumn < 0 ? Agreement.Missing : CompareSurnames(first, second);
        var forename = ForenameColumn < 0
            ? Agreement.Missing
            : CompareValues(ForenameColumn, this[first, ForenameColumn], this[second, ForenameColumn]);
        if (namesCanSwap && surname != Agreement.Same && forename != Agreement.Same)
        {
            var crossedSurname = CompareValues(SurnameColumn, this[first, SurnameColumn], this[second, ForenameColumn]);
            var crossedForename = CompareValues(ForenameColumn, this[first, ForenameColumn], this[second, SurnameColumn]);
            if (Closeness(crossedSurname) + Closeness(crossedForename) > Closeness(surname) + Closeness(forename))
            {
                return AgreementPattern.Swapped.With(SurnameColumn, crossedSurname).With(ForenameColumn, crossedForename);
            }
        }

        return default(AgreementPattern).With(SurnameColumn, surname).With(ForenameColumn, forename);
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
