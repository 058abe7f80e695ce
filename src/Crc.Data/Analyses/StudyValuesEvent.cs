using Crc.Data.Audit;

namespace Crc.Data.Analyses;

/// <summary>A change to the names of the values of an area or category.</summary>
internal abstract record StudyValuesEvent(string Action) : AuditDetail(Action)
{
    /// <param name="RareValues">How many more there were. A rare value is not named: it could be an address in the wrong column.</param>
    public sealed record Renamed(string Variable, IReadOnlyList<string> Values, int RareValues, string Name)
        : StudyValuesEvent("values.renamed");

    public sealed record Restored(string Variable, string Name) : StudyValuesEvent("values.restored");
}
