using Crc.Analysis;
using Crc.Analysis.Identifiers;

namespace Crc.Data.Import.Lists;

/// <summary>Why a list's columns cannot be read as they are headed or assigned.</summary>
internal abstract record ListLayoutRefusal : Refusal
{
    public sealed record NoHeadings(int Row) : ListLayoutRefusal;

    public sealed record RivalColumns(ColumnUse Use, IReadOnlyList<string> Headings) : ListLayoutRefusal;

    public sealed record IncompleteBirthDate : ListLayoutRefusal;

    public sealed record DatesInTheFuture(string Heading) : ListLayoutRefusal;

    public sealed record MissingColumns(IReadOnlyList<Field> Fields) : ListLayoutRefusal;

    /// <param name="Headings">The first few of the file's headings.</param>
    public sealed record NoIdentifier(IReadOnlyList<string> Headings) : ListLayoutRefusal;
}
