using Crc.Analysis.Tables;
using Crc.Portal.Reports.Charts;

namespace Crc.Portal.Reports.Content;

/// <summary>Who is on which lists: a Venn diagram for up to four lists, and an UpSet chart for more.</summary>
internal static class OverlapChart
{
    /// <param name="showCount">Writes the count of a capture pattern. It is given where small counts are protected.</param>
    public static Figure Create(CaptureTable table, Func<CapturePattern, string>? showCount = null)
    {
        showCount ??= pattern => Format.Count(table.Count(pattern));
        var caption = T("People seen, by the lists that they are on");
        var meaning = T("The smaller the overlaps, the more people are likely to be on no list.");
        if (table.Lists.Count is >= 2 and <= VennDiagram.MaxLists)
        {
            var outlines = T("""
                Each outline is a list. A number counts the people who are on exactly the lists around it; areas are not to scale.
                """);
            return new Figure(caption, VennDiagram.Create(table, showCount), Sentences(outlines, meaning));
        }

        var rows = T($"""
            Each row is a combination of lists, marked by dark dots; its bar counts the people on exactly those lists. At most the
            {UpSetChart.MaxRows} largest are drawn.
            """);
        return new Figure(caption, UpSetChart.Create(table, showCount), Sentences(rows, meaning));
    }
}
