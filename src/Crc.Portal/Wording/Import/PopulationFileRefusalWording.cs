using Crc.Data.Import.Tables;
using static Crc.Portal.Wording.Import.Quotation;

namespace Crc.Portal.Wording.Import;

internal sealed class PopulationFileRefusalWording : MessageWording<PopulationFileRefusal>
{
    protected override string Word(PopulationFileRefusal message) => message switch
    {
        PopulationFileRefusal.UnclearCountColumn =>
            T("""It is not clear which column holds the number of people. Head that column "population"."""),
        PopulationFileRefusal.Scaled(var heading) =>
            T($"{Quote(heading)} says that the numbers are thousands or millions. Write them out in full, and remove those words."),
        PopulationFileRefusal.SeveralPeriods(var heading) =>
            T($"Column {Quote(heading)} has several years or dates, so people would be counted more than once. Keep the rows of one."),
        PopulationFileRefusal.EmptyCell(var row) => T($"Row {row} has an empty cell. Fill it in, and save the file again."),
        PopulationFileRefusal.RepeatedGroup(var row) =>
            T($"Row {row} repeats the group of an earlier row. Give each group once, and save the file again."),
        PopulationFileRefusal.CountsNobody => T("The table counts nobody. Give the population of each group."),
        _ => throw Unworded(message),
    };
}
