using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>What came of reading a list: its records, or a question that the file does not answer.</summary>
internal abstract record ListReading;

/// <param name="Problems">In order of row. A record with a problem stays, without the value.</param>
/// <param name="Notes">What was assumed about the file as a whole.</param>
/// <param name="Fields">Those that the list has a column for.</param>
internal sealed record PersonList(
    IReadOnlyList<PersonRecord> Records,
    IReadOnlyList<RowProblem> Problems,
    IReadOnlyList<ReadingNote> Notes,
    IReadOnlyList<Field> Fields) : ListReading;

/// <param name="Field">Null when the whole row is at fault.</param>
internal sealed record RowProblem(int Row, Field? Field, CellProblem Message);

internal sealed record SheetQuestion(IReadOnlyList<string> Sheets) : ListReading;

/// <param name="Readings">What <paramref name="Example"/> means in each possible order; null if it is no date in that order.</param>
internal sealed record DateOrderQuestion(Field Field, string Heading, string Example, IReadOnlyDictionary<DateOrder, DateOnly?> Readings)
    : ListReading;

/// <param name="Readings">What <paramref name="Example"/> means in each possible system; null if it is no date there.</param>
internal sealed record DateSystemQuestion(Field Field, string Heading, string Example, IReadOnlyDictionary<DateSystem, DateOnly?> Readings)
    : ListReading;

internal sealed record CodePageQuestion(IReadOnlyList<CodePageReading> Readings) : ListReading;

internal sealed record HiddenRowsQuestion(int Hidden, int Shown) : ListReading;

/// <param name="Candidates">The unused columns that could serve the rule, each with the use that it would then have.</param>
internal sealed record RuleColumnQuestion(StudyRule Rule, IReadOnlyList<ListColumn> Candidates) : ListReading;

internal sealed record SexCodesQuestion(string Heading, IReadOnlyList<string> Codes) : ListReading;
