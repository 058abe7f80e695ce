using Crc.Analysis.Inclusion;
using Crc.Data.Analyses;
using Crc.Data.Reports;
using Crc.Data.Submissions;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Writing;

/// <summary>Two pages for one agency. It is made from the published result and that agency's own list, so it can reveal no match.</summary>
internal static class AgencyBrief
{
    private const int MaxAreas = 5;

    public static ReportDocument Of(ReportSource source, PublishedResult result, Submission list, string imprint)
    {
        var isOfSubgroup = source.Findings is OverlapFindings { Options.Subgroup: [_, ..] };
        Block[] firstPage = [.. result.Answer(), .. Share(result, list, isOfSubgroup), .. Bulletin.Coverage(source)];
        Block[] secondPage =
            [new Heading("Who is on your list"), .. Profile(list.Summary), new Heading("The quality of your list"), .. Quality(list)];
        return new ReportDocument($"Brief for {list.Agency.Name}", source.Title, source.Scope ?? "", imprint, firstPage, secondPage)
        {
            HasContents = false,
        };
    }

    private static IEnumerable<Block> Share(PublishedResult result, Submission list, bool isOfSubgroup)
    {
        var (people, total) = (list.Summary.People, result.Total);
        yield return new Heading("Your part in it", Level: 2);
        var share = isOfSubgroup
            ? ". The estimate is of a subgroup, so your share of it is not given."
            : $": about {Format.Percent(people / total.Value, 1)} of the estimated total "
                + $"(between {Format.Percent(people / total.Upper ?? 0, 1)} and {Format.Percent(Math.Min(1, people / total.Lower), 1)}).";
        yield return new Paragraph($"Your list has {Format.People(people)}{share}");
        yield return new Paragraph("The study never tells any agency whether one of its clients is on another list.");
    }

    private static IEnumerable<Block> Profile(ListSummary summary)
    {
        string One(Tally tally) => $"{tally.Level} {Format.Count(tally.People)} ({Format.Percent((double)tally.People / summary.People)})";
        string Shares(IEnumerable<Tally> tallies) => string.Join("; ", tallies.Select(One));

        List<Fact> facts = [new("Sex", Shares(summary.Sexes)), new("Largest areas", Shares(summary.Areas.Take(MaxAreas)))];
        yield return new Facts(facts.FindAll(fact => fact.Value != ""));
        if (summary.Ages.Count > 0)
        {
            var ages = BarChart.Of([.. summary.Ages.Select(band => (band.Level, (long)band.People))]);
            yield return new Figure("Your clients by age", ages, "Each bar counts the people on your list in one age band.");
        }
    }

    private static IEnumerable<Block> Quality(Submission list)
    {
        var summary = list.Summary;
        var filled = summary.Filled
            .Where(field => field.Value > 0)
            .Select(field => $"{field.Key.Label()} {Format.Percent((double)field.Value / summary.Records)}");
        yield return new Facts(
        [
            new("Records", $"{Format.Count(summary.Records)}, in version {list.Version} of {Format.Date(list.SubmittedAt)}"),
            new("Left out by the rules", Format.Count(summary.Excluded.Values.Sum())),
            new("Repeats", Format.Count(summary.Repeats)),
            new("Rows with a problem", Format.Count(list.RowsWithProblems)),
            new("Fields filled in", string.Join("; ", filled)),
        ]);
        if (summary.Warnings.Count > 0)
        {
            yield return new Bullets(summary.Warnings);
        }
    }
}
