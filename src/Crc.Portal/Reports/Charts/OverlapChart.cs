using Crc.Analysis.Tables;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Charts;

/// <summary>Who is on which lists: a Venn diagram for up to four lists, and an UpSet chart for more.</summary>
internal static class OverlapChart
{
    private const string Caption = "People seen, by the lists that they are on";

    /// <param name="showCount">From a capture pattern, how its count is written, where small counts are protected.</param>
    public static Figure Of(CaptureTable table, Func<int, string>? showCount = null)
    {
        showCount ??= pattern => Format.Count(table.Count(pattern));
        return table.Lists.Count is >= 2 and <= VennDiagram.MaxLists
            ? new Figure(
                Caption,
                VennDiagram.Of(table, showCount),
                "Each outline is a list. A number counts the people who are on exactly the lists around it; areas are not to scale. "
                + "The smaller the overlaps, the more people are likely to be on no list.")
            : new Figure(
                Caption,
                UpSetChart.Of(table, showCount),
                $"Each row is a combination of lists, marked by dark dots; its bar counts the people on exactly those lists. At most the "
                + $"{UpSetChart.MaxRows} largest are drawn. The smaller the overlaps, the more people are likely to be on no list.");
    }
}
