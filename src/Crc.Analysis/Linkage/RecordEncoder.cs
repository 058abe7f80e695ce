using Crc.Analysis.Concurrency;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage;

/// <summary>Turns records into rows of integers, in an order that depends on what they hold and not on how they came.</summary>
internal sealed class RecordEncoder
{
    // A full name, or a birth date with an initial, is enough to match on. A birth date and sex, or sex and postcode, are not.
    private const int MinBits = 16;

    // However little a study asks for, the sex or the town alone tells nobody apart.
    private const int BitsOfInitial = 4;

    private readonly LinkageRequest request;
    private readonly Identifier[] identifiers;
    private readonly int width;
    private readonly bool keepsAlias;
    private readonly TextNumbers texts = new();
    private readonly Dictionary<string, string> sharedNumbers;

    private RecordEncoder(LinkageRequest request)
    {
        this.request = request;
        identifiers = Identifier.FromScheme(request.Scheme);
        width = identifiers.Length + 1;
        keepsAlias = request.Scheme.Fields.Contains(Field.Alias);
        var numbered = request.Scheme.Fields.Contains(Field.SharedNumber) ? request.Lists : [];
        sharedNumbers = SharedNumbers.Standardise(
            numbered.SelectMany(list => list.Records).Select(record => record.SharedNumber).OfType<string>());
    }

    /// <returns>The usable records, and where each of them is in the request.</returns>
    public static (EncodedRecords Records, RecordPosition[] Positions) Encode(LinkageRequest request, CancellationToken cancellation)
    {
        var encoder = new RecordEncoder(request);
        var (cells, all) = encoder.ReadAll(cancellation);
        new Placeholders(encoder.identifiers, cells, all.Count, encoder.texts.Texts).Blank();
        var positions = encoder.KeepUsable(cells, all);
        var vocabulary = encoder.Alphabetise(cells.AsSpan(0, positions.Count * encoder.width));
        var listOrder = Enumerable.Range(0, request.Lists.Count)
            .OrderBy(list => request.Lists[list].Name, StringComparer.Ordinal)
            .ToArray();
        var listRanks = Enumerable.Range(0, listOrder.Length).Select(list => Array.IndexOf(listOrder, list)).ToArray();
        var order = encoder.Sort(cells, positions, listRanks);

        var sorted = encoder.Rearrange(cells, order);
        var sortedPositions = Batches.Compute(order.Length, record => positions[order[record]], cancellation);
        var listOfRecord = Array.ConvertAll(sortedPositions, position => listRanks[position.List]);
        return (new EncodedRecords(encoder.identifiers, vocabulary, sorted, listOfRecord, listRanks.Length), sortedPositions);
    }

    private (int[] Cells, List<RecordPosition> Positions) ReadAll(CancellationToken cancellation)
    {
        var positions = new List<RecordPosition>(request.Lists.Sum(list => list.Records.Count));
        var cells = new int[positions.Capacity * width];
        foreach (var (list, named) in request.Lists.Index())
        {
            var agesOn = AgeDates.Infer(named, request.Lists);
            var firstRow = positions.Count;
            Batches.Run(named.Records.Count, ReadBatch, cancellation);
            positions.AddRange(Enumerable.Range(0, named.Records.Count).Select(index => new RecordPosition(list, index)));

            void ReadBatch(Batch batch)
            {
                for (var index = batch.Start; index < batch.End; index++)
                {
                    ReadRow(named.Records[index], agesOn, cells.AsSpan((firstRow + index) * width, width));
                }
            }
        }

        return (cells, positions);
    }

    private void ReadRow(PersonRecord record, DateOnly? agesOn, Span<int> row)
    {
        var (forename, surname) = ReadNames(record);
        for (var column = 0; column < identifiers.Length; column++)
        {
            row[column] = identifiers[column].Field switch
            {
                Field.Forename => forename,
                Field.Surname => surname,
                Field.DateOfBirth => ReadBirth(record, agesOn),
                Field.SharedNumber => record.SharedNumber is { } number ? texts.NumberText(sharedNumbers[number]) : 0,
                var field => texts.NumberCode(record.Text(field)),
            };
        }

        row[^1] = keepsAlias ? texts.NumberName(record.Alias, request.Scheme.Names).Number : 0;
    }

    private (int Forename, int Surname) ReadNames(PersonRecord record)
    {
        var forename = texts.NumberName(record.Forename, request.Scheme.Names == NameForm.Full ? NameForm.Full : NameForm.Initials);
        var surname = texts.NumberName(record.Surname, request.Scheme.Names);
        return (forename.MayBePlaceholder || surname.MayBePlaceholder) && PlaceholderNames.IsWholeName(record.Forename, record.Surname)
            ? (0, 0)
            : (forename.Number, surname.Number);
    }

    private static int ReadBirth(PersonRecord record, DateOnly? agesOn) =>
        DateDigits.FromRecord(record) is not 0 and var date ? date
        : record.Age is { } age && (record.EventDate ?? agesOn) is { } day ? DateDigits.FromAge(age, day)
        : 0;

    /// <summary>Moves the rows that have enough to match on to the front.</summary>
    private List<RecordPosition> KeepUsable(int[] cells, List<RecordPosition> all)
    {
        int BitsIn(int row, int column) => identifiers[column].BitsOf(cells[(row * width) + column]);

        // Where the study asks for less, or no list gives more than a year of birth, a record needs only all that there is.
        var rows = Enumerable.Range(0, all.Count);
        var available = identifiers.Select((identifier, column) =>
            identifier.Kind == IdentifierKind.Date && rows.Select(row => BitsIn(row, column)).DefaultIfEmpty().Max() is > 0 and var bits
                ? bits
                : identifier.Bits);
        var minBits = Math.Clamp(available.Sum(), BitsOfInitial, MinBits);
        var hasBothNames = identifiers is [{ Field: Field.Surname }, { Field: Field.Forename }, ..];
        var usable = new List<RecordPosition>(all.Count);
        foreach (var row in rows)
        {
            var bits = 0;
            for (var column = 0; column < identifiers.Length; column++)
            {
                bits += BitsIn(row, column);
            }

            // A single name is worth as much as a surname, whichever column it is in.
            var hasSingleName = hasBothNames && BitsIn(row, 0) == 0 && BitsIn(row, 1) > 0;
            bits += hasSingleName && identifiers[0].Kind == IdentifierKind.Name ? identifiers[0].Bits - identifiers[1].Bits : 0;
            if (bits >= minBits)
            {
                Array.Copy(cells, row * width, cells, usable.Count * width, width);
                usable.Add(all[row]);
            }
        }

        return usable;
    }

    /// <summary>Renumbers the texts, which were numbered as they were met, in alphabetical order.</summary>
    private Vocabulary Alphabetise(Span<int> cells)
    {
        var (vocabulary, ranks) = texts.Alphabetise();
        var dateColumn = Array.FindIndex(identifiers, identifier => identifier.Kind == IdentifierKind.Date);
        for (var row = 0; row < cells.Length; row += width)
        {
            for (var column = 0; column < width; column++)
            {
                cells[row + column] = column == dateColumn ? cells[row + column] : ranks[cells[row + column]];
            }
        }

        return vocabulary;
    }

    private int[] Sort(int[] cells, List<RecordPosition> positions, int[] listRanks)
    {
        // Plain integers sort several times faster than rows do, and the first two cells leave only short runs of ties.
        var order = Enumerable.Range(0, positions.Count).ToArray();
        var leading = Array.ConvertAll(order, row => ((long)cells[row * width] << 32) + cells[(row * width) + 1]);
        Array.Sort(leading, order);

        Comparison<int> byContent = (first, second) =>
        {
            var difference = cells.AsSpan(first * width, width).SequenceCompareTo(cells.AsSpan(second * width, width));
            difference = difference != 0 ? difference : listRanks[positions[first].List] - listRanks[positions[second].List];
            difference = difference != 0
                ? difference
                : string.CompareOrdinal(request[positions[first]].Ref, request[positions[second]].Ref);
            return difference != 0 ? difference : first - second;
        };

        // A run of ties is sorted by the batch in which it begins.
        Batches.Run(order.Length, batch =>
        {
            for (var start = batch.Start; start < batch.End; start++)
            {
                if (start == 0 || leading[start] != leading[start - 1])
                {
                    var ties = leading.AsSpan(start).IndexOfAnyExcept(leading[start]);
                    order.AsSpan(start, ties < 0 ? order.Length - start : ties).Sort(byContent);
                }
            }
        });
        return order;
    }

    private int[] Rearrange(int[] cells, int[] order)
    {
        var sorted = new int[order.Length * width];
        Batches.Run(order.Length, batch =>
        {
            for (var record = batch.Start; record < batch.End; record++)
            {
                cells.AsSpan(order[record] * width, width).CopyTo(sorted.AsSpan(record * width));
            }
        });
        return sorted;
    }
}
