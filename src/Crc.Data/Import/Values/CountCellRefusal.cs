using Crc.Analysis;

namespace Crc.Data.Import.Values;

internal enum CountFault
{
    NotANumber,
    Negative,
    TooLarge,
    Fractional,
}

/// <summary>Why a column cannot be read as numbers of people.</summary>
internal abstract record CountCellRefusal : Refusal
{
    public sealed record AmbiguousSeparator(string Heading, string Example) : CountCellRefusal;

    public sealed record NotACount(int Row, string Heading, string Cell, CountFault Fault) : CountCellRefusal;
}
