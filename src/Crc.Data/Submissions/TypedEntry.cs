using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Lists;

namespace Crc.Data.Submissions;

/// <param name="Column">The index of the requested column that is at fault; null for the entry as a whole.</param>
internal sealed record EntryProblem(int? Column, Refusal Refusal);

/// <summary>One record from a form, read as a file of one row so that it meets the same checks as any other.</summary>
/// <param name="Record">Null when there are problems.</param>
internal sealed record TypedEntry(PersonRecord? Record, IReadOnlyList<EntryProblem> Problems)
{
    /// <param name="values">One for each of the request's columns.</param>
    /// <param name="allowsBlanks">The typist has said that some required details are not known.</param>
    public static TypedEntry Read(ListRequest request, IReadOnlyList<string?> values, bool allowsBlanks, Guid id)
    {
        var columns = request.Columns.ToList();
        var cells = columns.Select((_, index) => values.ElementAtOrDefault(index)?.Trim() ?? "").ToList();
        int IndexOf(Field wanted) => columns.FindIndex(column => column.Field == wanted);
        EntryProblem At(Field? faulty, Refusal refusal) => new(faulty is null ? null : IndexOf(faulty.Value), refusal);

        var blanks = request.Fields.Where(wanted => request.Required.Contains(wanted) && cells[IndexOf(wanted)] is "").ToList();
        if (blanks.Count > 0 && (!allowsBlanks || blanks.Count == request.Required.Count))
        {
            return Refuse(blanks.Select(blank => At(blank, new TypedEntryRefusal.Blank(blank, request.Names))));
        }

        // A row number would change whenever an earlier entry was removed.
        var reference = IndexOf(Field.Ref);
        cells[reference] = cells[reference] is "" ? "T-" + $"{id:N}"[^6..] : cells[reference];

        var file = SafeCsv.ForDownload([columns.Select(column => column.Key), cells]);
        var reading = ListReader.Read(file, request with { Required = [] }, ListChoices.ForTypedRecords);
        return (reading.IsRefused ? null : reading.Value) switch
        {
            PersonList { Problems: [], Records: [var record] } => new(record, []),
            PersonList list =>
                Refuse(list.Problems.Select(problem => At(problem.Field, new TypedEntryRefusal.FaultyValue(problem.Message)))),
            DateOrderQuestion question => Refuse(At(question.Field, new TypedEntryRefusal.AmbiguousDate())),
            SexCodesQuestion => Refuse(At(Field.Sex, new TypedEntryRefusal.AmbiguousSex())),
            _ => Refuse(At(null, new TypedEntryRefusal.Unreadable())),
        };
    }

    private static TypedEntry Refuse(params IEnumerable<EntryProblem> problems) => new(null, [.. problems]);
}
