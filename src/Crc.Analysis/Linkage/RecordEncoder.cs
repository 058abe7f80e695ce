using System.Runtime.InteropServices;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage;

/// <summary>Turns records into rows of integers, in an order that depends on what they hold and not on how they came.</summary>
internal sealed class RecordEncoder
{
    // A full name, or a birth date with an initial, is enough to match on. A birth date and sex, or sex and postcode, are not.
    private const int MinBits = 16;

    private readonly LinkageRequest request;
    private readonly Identifier[] identifiers;
    private readonly int width;
    private readonly Dictionary<string, int> numberOfText = new() { [""] = 0 };
    private readonly Dictionary<string, int> numberOfName = [];
    private readonly Dictionary<string, int> numberOfSurname = [];
    private readonly Dictionary<string, int> numberOfCode = [];

    private RecordEncoder(LinkageRequest request)
    {
        this.request = request;
        identifiers = Identifier.FromScheme(request.Scheme);
        width = identifiers.Length + 1;
    }

    /// <returns>The usable records, and where each of them is in the request.</returns>
    public static (EncodedRecords Records, RecordPosition[] Positions) Encode(LinkageRequest request, CancellationToken cancellation)
    {
        var encoder = new RecordEncoder(request);
        var (cells, positions) = encoder.ReadUsable(cancellation);
        var vocabulary = encoder.Alphabetise(cells.AsSpan(0, positions.Count * encoder.width));
        var listOrder = Enumerable.Range(0, request.Lists.Count)
            .OrderBy(list => request.Lists[list].Name, StringComparer.Ordinal)
            .ToArray();
        var listRanks = Enumerable.Range(0, listOrder.Length).Select(list => Array.IndexOf(listOrder, list)).ToArray();
        var order = encoder.Sort(cells, positions, listRanks);

        var sorted = new int[order.Length * encoder.width];
        for (var record = 0; record < order.Length; record++)
        {
            Array.Copy(cells, order[record] * encoder.width, sorted, record * encoder.width, encoder.width);
        }

        var sortedPositions = Array.ConvertAll(order, row => positions[row]);
        var listOfRecord = Array.ConvertAll(sortedPositions, position => listRanks[position.List]);
        return (new EncodedRecords(encoder.identifiers, vocabulary, sorted, listOfRecord, listRanks.Length), sortedPositions);
    }

    private (int[] Cells, List<RecordPosition> Positions) ReadUsable(CancellationToken cancellation)
    {
        var positions = new List<RecordPosition>(request.Lists.Sum(list => list.Records.Count));
        var cells = new int[positions.Capacity * width];
        var minBits = Math.Clamp(identifiers.Sum(identifier => identifier.Bits), 1, MinBits);
        var keepsAlias = request.Scheme.Fields.Contains(Field.Alias);
        foreach (var (list, named) in request.Lists.Index())
        {
            foreach (var (index, record) in named.Records.Index())
            {
                cancellation.ThrowIfCancellationRequested();
                var row = cells.AsSpan(positions.Count * width, width);
                var bits = 0;
                for (var column = 0; column < identifiers.Length; column++)
                {
                    row[column] = Read(record, identifiers[column].Field);
                    bits += row[column] == 0 ? 0 : identifiers[column].Bits;
                }

                row[^1] = keepsAlias ? Read(record, Field.Alias) : 0;
                if (bits >= minBits)
                {
                    positions.Add(new RecordPosition(list, index));
                }
            }
        }

        return (cells, positions);
    }

    private int Read(PersonRecord record, Field field) => field switch
    {
        Field.DateOfBirth => DateDigits.FromRecord(record),
        Field.Forename => Number(record.Forename, numberOfName, request.Scheme.Names == NameForm.Full ? NameForm.Full : NameForm.Initials),
        Field.Surname => Number(record.Surname, numberOfSurname, request.Scheme.Names),
        Field.Alias => Number(record.Alias, numberOfSurname, request.Scheme.Names),
        Field.Sex => Number(record.Sex?.ToString(), numberOfCode),
        Field.Postcode => Number(record.Postcode, numberOfCode),
        Field.Birthplace => Number(record.Birthplace, numberOfCode),
        Field.Residence => Number(record.Residence, numberOfCode),
        Field.Physician => Number(record.Physician, numberOfCode),
        Field.SharedNumber => Number(record.SharedNumber, numberOfCode),
        _ => throw new ArgumentOutOfRangeException(nameof(field)),
    };

    private int Number(string? spelling, Dictionary<string, int> known, NameForm form = NameForm.Full)
    {
        if (spelling is null)
        {
            return 0;
        }

        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(known, spelling, out var seen);
        if (!seen)
        {
            var text = form == NameForm.Soundex ? Soundex.Encode(spelling) : MatchText.Normalise(spelling);
            text = form == NameForm.Initials && text.Length > 1 ? text[..1] : text;
            number = numberOfText.TryAdd(text, numberOfText.Count) ? numberOfText.Count - 1 : numberOfText[text];
        }

        return number;
    }

    /// <summary>Renumbers the texts, which were numbered as they were met, in alphabetical order.</summary>
    private Vocabulary Alphabetise(Span<int> cells)
    {
        var texts = numberOfText.Keys.ToArray();
        var numbers = numberOfText.Values.ToArray();
        Array.Sort(texts, numbers, StringComparer.Ordinal);
        var ranks = new int[numbers.Length];
        foreach (var (rank, number) in numbers.Index())
        {
            ranks[number] = rank;
        }

        var dateColumn = Array.FindIndex(identifiers, identifier => identifier.Kind == IdentifierKind.Date);
        for (var cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = cell % width == dateColumn ? cells[cell] : ranks[cells[cell]];
        }

        return new Vocabulary(texts);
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
        for (int start = 0, end = 0; start < order.Length; start = end)
        {
            while (end < order.Length && leading[end] == leading[start])
            {
                end++;
            }

            order.AsSpan(start..end).Sort(byContent);
        }

        return order;
    }
}
