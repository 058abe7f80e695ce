using Crc.Analysis;

namespace Crc.Data.Import.Tables;

/// <summary>Why a file cannot be read as the numbers of contacts on one list.</summary>
internal abstract record ContactFileRefusal : Refusal
{
    public sealed record MissingColumns : ContactFileRefusal;

    public sealed record UnclearClass(int Row, string Cell) : ContactFileRefusal;

    public sealed record OpenTooSoon(int Row, string Cell) : ContactFileRefusal;

    public sealed record IncompleteRow(int Row, int MaxContacts) : ContactFileRefusal;
}
