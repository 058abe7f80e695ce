using Crc.Analysis;

namespace Crc.Data.Import.Tables;

/// <summary>Why a file cannot be read as a population table.</summary>
internal abstract record PopulationFileRefusal : Refusal
{
    public sealed record UnclearCountColumn : PopulationFileRefusal;

    public sealed record Scaled(string Heading) : PopulationFileRefusal;

    public sealed record SeveralPeriods(string Heading) : PopulationFileRefusal;

    public sealed record EmptyCell(int Row) : PopulationFileRefusal;

    public sealed record RepeatedGroup(int Row) : PopulationFileRefusal;

    public sealed record CountsNobody : PopulationFileRefusal;
}
