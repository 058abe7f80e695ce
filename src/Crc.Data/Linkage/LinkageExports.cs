using System.Globalization;
using Crc.Analysis.Linkage;
using Crc.Analysis.Tables;

namespace Crc.Data.Linkage;

/// <summary>A linkage as rows for a CSV file, the headings first.</summary>
internal static class LinkageExports
{
    public static IEnumerable<IEnumerable<string?>> People(LinkageResult result)
    {
        yield return ["list", "ref", "person"];
        foreach (var (list, (name, records)) in result.Request.Lists.Index())
        {
            foreach (var (index, record) in records.Index())
            {
                if (result.PersonAt(new RecordPosition(list, index)) is not LinkageResult.SetAside and var person)
                {
                    yield return [name, record.Ref, Text(person + 1)];
                }
            }
        }
    }

    public static IEnumerable<IEnumerable<string?>> Table(CaptureHistories histories) =>
        Table(histories.Agencies, histories.People.Select(ListsOf));

    /// <summary>Every combination of lists, unless there are more lists than an analysis takes: then those with somebody on them.</summary>
    /// <param name="people">For each person, a bit for each list.</param>
    public static IEnumerable<IEnumerable<string?>> Table(IReadOnlyList<string> lists, IEnumerable<ulong> people)
    {
        var counts = people.CountBy(pattern => pattern).ToDictionary();
        var patterns = lists.Count <= CaptureTable.MaxLists
            ? CapturePattern.Observable(lists.Count).Select(pattern => (ulong)pattern.Mask)
            : counts.Keys.Order();
        return patterns.Select(pattern => Presence(pattern, lists).Append(Text(counts.GetValueOrDefault(pattern))))
            .Prepend([.. lists, "count"]);
    }

    public static IEnumerable<IEnumerable<string?>> Histories(CaptureHistories histories)
    {
        var categories = histories.People.SelectMany(person => person.Categories.Keys).Distinct().Order(StringComparer.Ordinal).ToArray();
        yield return [.. histories.Agencies, "sex", "age", "area", .. categories, "records"];
        foreach (var person in histories.People)
        {
            yield return
            [
                .. Presence(ListsOf(person), histories.Agencies),
                person.Sex?.ToString(),
                Text(person.Age),
                person.Area,
                .. categories.Select(person.Categories.GetValueOrDefault),
                Text(person.Contacts.Count),
            ];
        }
    }

    private static ulong ListsOf(CaptureHistory person) =>
        person.Contacts.Aggregate(0UL, (lists, contact) => lists | (1UL << contact.Agency));

    private static IEnumerable<string?> Presence(ulong pattern, IReadOnlyList<string> lists) =>
        lists.Select((_, list) => (pattern & (1UL << list)) == 0 ? "0" : "1");

    private static string? Text(int? number) => number?.ToString(CultureInfo.InvariantCulture);
}
