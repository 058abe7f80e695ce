using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Lists;

namespace Crc.Data.Submissions;

/// <param name="Column">The index of the template's column that is at fault; null for the entry as a whole.</param>
internal sealed record EntryProblem(int? Column, string Message);

/// <summary>One record from a form, read as a file of one row so that it meets the same checks as any other.</summary>
/// <param name="Record">Null when there are problems.</param>
internal sealed record TypedEntry(PersonRecord? Record, IReadOnlyList<EntryProblem> Problems)
{
    /// <param name="values">One for each column of the study's template.</param>
    /// <param name="allowsBlanks">The typist has said that some required details are not known.</param>
    public static TypedEntry Read(ListRequest request, IReadOnlyList<string?> values, bool allowsBlanks, Guid id)
    {
        var columns = ListTemplate.Columns(request).ToList();
        var cells = columns.Select((_, index) => values.ElementAtOrDefault(index)?.Trim() ?? "").ToList();
        var blanks = Enumerable.Range(0, columns.Count).Where(index => columns[index].IsRequired && cells[index] is "").ToList();
        if (blanks.Count > 0 && (!allowsBlanks || blanks.Count == request.Required.Count))
        {
            return new(
                null, [.. blanks.Select(index => new EntryProblem(index, $"Enter the {columns[index].Heading.ToLowerInvariant()}."))]);
        }

        // A row number would change whenever an earlier entry was removed.
        var reference = columns.FindIndex(column => column.Field == Field.Ref);
        cells[reference] = cells[reference] is "" ? "T-" + $"{id:N}"[^6..] : cells[reference];

        var file = SafeCsv.ForDownload([columns.Select(column => column.Heading), cells]);
        var reading = ListReader.Read(file, request with { Required = [] }, new ListChoices());
        return (reading.IsRefused ? null : reading.Value) switch
        {
            PersonList { Problems: [], Records: [var record] } => new(record, []),
            PersonList list => new(null, [.. list.Problems.Select(problem => At(problem.Field, problem.Message))]),
            DateOrderQuestion question => new(null, [At(question.Field, "Write the date with the year first, like 1968-07-16.")]),
            SexCodesQuestion => new(null, [At(Field.Sex, "Choose M or F, or leave it blank.")]),
            _ => new(null, [new(null, "The record could not be read. Check that no box holds more than a name, a date or a code.")]),
        };

        EntryProblem At(Field? field, string message) =>
            new(field is null ? null : columns.FindIndex(column => column.Field == field), message);
    }
}
