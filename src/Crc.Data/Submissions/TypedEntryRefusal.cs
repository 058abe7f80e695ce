using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Import.Values;

namespace Crc.Data.Submissions;

/// <summary>Why a record that was typed in cannot be added.</summary>
internal abstract record TypedEntryRefusal : Refusal
{
    /// <param name="Names">How much of a name the study keeps, which decides what the box is called.</param>
    public sealed record Blank(Field Field, NameForm Names) : TypedEntryRefusal;

    public sealed record FaultyValue(CellProblem Problem) : TypedEntryRefusal;

    public sealed record AmbiguousDate : TypedEntryRefusal;

    public sealed record AmbiguousSex : TypedEntryRefusal;

    public sealed record Unreadable : TypedEntryRefusal;
}
