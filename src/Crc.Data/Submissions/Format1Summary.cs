using System.Globalization;
using System.Text.RegularExpressions;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;

namespace Crc.Data.Submissions;

/// <summary>
/// Format 1 stored each group of a list's summary as its English label. This turns those labels into groups, because a report sets
/// lists of both formats in one table, where the same group must fall in the same column.
/// </summary>
internal static partial class Format1Summary
{
    private const string NotKnownLabel = "Not known";
    private const string OtherAreasLabel = "Other areas";

    public static ListSummary Upgrade(ListSummary summary) => summary with
    {
        BySex = Upgrade(summary.BySex, label => new SummaryGroup.OneSex(Enum.Parse<Sex>(label))),
        ByAge = Upgrade(summary.ByAge, ParseAges),
        ByArea = Upgrade(summary.ByArea, ParseArea),
    };

    private static List<GroupCount> Upgrade(IEnumerable<GroupCount> counts, Func<string, SummaryGroup> parse) =>
    [
        .. counts.Select(count => count.Group switch
        {
            SummaryGroup.Verbatim(NotKnownLabel) => count with { Group = new SummaryGroup.NotKnown() },
            SummaryGroup.Verbatim(var label) => count with { Group = parse(label) },
            _ => count,
        }),
    ];

    private static SummaryGroup ParseArea(string label) =>
        label == OtherAreasLabel ? new SummaryGroup.OtherAreas() : new SummaryGroup.Area(label);

    /// <summary>The three forms are "Under 15", "15 to 24" and "65 and over".</summary>
    private static SummaryGroup.AgeRange ParseAges(string label)
    {
        var ages = Number().Matches(label).Select(number => int.Parse(number.Value, CultureInfo.InvariantCulture)).ToList();
        return ages.Count == 2 ? new(ages[0], ages[1])
            : char.IsAsciiDigit(label[0]) ? new(ages[0], null)
            : new(0, ages[0] - 1);
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
