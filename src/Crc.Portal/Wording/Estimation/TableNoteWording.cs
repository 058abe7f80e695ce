using Crc.Analysis.Tables;

namespace Crc.Portal.Wording.Estimation;

internal sealed class TableNoteWording : MessageWording<TableNote>
{
    protected override string Word(TableNote message) => message switch
    {
        TableNote.Pooled(var list, var sources) => T($"The list {list} pools {Format.List(sources)}."),
        TableNote.LeftOut(var sources) => T($"Left out: {Format.List(sources)}."),
        TableNote.Split(var lists, SplitBy.RecordType) => T($"Split by record type: {Format.List(lists)}."),
        TableNote.Split(var lists, SplitBy.Period) => T($"Split by period: {Format.List(lists)}."),
        TableNote.Split(var lists, _) => T($"Split by record type and period: {Format.List(lists)}."),
        TableNote.Period(var number, var first, var last) when first == last => T($"Period {number} is {NameMonth(first)}."),
        TableNote.Period(var number, var first, var last) => T($"Period {number} is {NameMonth(first)} to {NameMonth(last)}."),
        TableNote.Unplaced(var records, SplitBy.RecordType) => T($"Records left out because they have no record type: {records:N0}."),
        TableNote.Unplaced(var records, SplitBy.Period) => T($"Records left out because they have no period: {records:N0}."),
        TableNote.Unplaced(var records, _) => T($"Records left out because they have no record type or period: {records:N0}."),
        TableNote.Subgroup(var restrictions, HasPopulation: true) => T($"Only people with {Name(restrictions)} are counted."),
        TableNote.Subgroup(var restrictions, _) => T($"""
            Only people with {Name(restrictions)} are counted. Their prevalence would need a population table that shows this subgroup.
            """),
        _ => throw Unworded(message),
    };

    private static string NameMonth(DateOnly month) => T($"{month:MMMM} {month:yyyy}");

    private static string Name(IEnumerable<Restriction> restrictions) => Format.List(restrictions.Select(EstimationWording.Name));
}
