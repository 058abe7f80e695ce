using Crc.Analysis.Estimation;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>What the lists show before any model: their overlaps, their coverage, and the estimates from each pair.</summary>
internal static class ListBlocks
{
    public static Table Coverage(EstimationResult result) => new(
        "How much each list covers",
        [new("List"), .. Column.Numbers("People", "Ascertainment", "Completeness", Phrases.IntervalName(result.Level))],
        [
            .. result.Coverage().Select(list => new Row(
            [
                list.List,
                Format.Count(list.People),
                Format.Percent(list.Ascertainment, 1),
                Format.Percent(list.Completeness?.Value, 1),
                list.Completeness is { } share ? $"{Format.Percent(share.Lower, 1)} to {Format.Percent(share.Upper, 1)}" : Format.Missing,
            ])),
        ],
        "Ascertainment is a list's share of the people seen; completeness is its share of the estimated total.");

    public static Table Pairs(EstimationResult result)
    {
        var observed = result.Table.Observed;
        string BesideThoseSeen(PairEstimate pair) => pair.Both == 0 ? "No overlap"
            : pair.Chapman.Value < observed ? "Fewer than were seen"
            : $"{Format.Number(pair.Chapman.Value / observed, 1)} times";

        return new(
            "Estimates from each pair of lists",
            [
                new("Lists"), Column.Number("On both"), Column.Number("Petersen"), Column.Number("Chapman"),
                Column.Number(Phrases.IntervalName(result.Level)), new($"Beside the {Format.Count(observed)} seen"),
            ],
            [
                .. result.Pairs.Select(pair => new Row(
                [
                    Format.List(pair.Lists),
                    Format.Count(pair.Both),
                    Format.Count(pair.Petersen),
                    pair.Chapman.Count(),
                    pair.Chapman.Range(),
                    BesideThoseSeen(pair),
                ])),
            ],
            "Each row takes its two lists to be independent. An estimate below the number seen shows that they are not: they tend to find "
            + "the same people. The interval is Seber's symmetric one, which is unreliable when the overlap is small.");
    }

    public static IEnumerable<Block> Sensitivity(EstimationResult result)
    {
        if (result.Sensitivity.Count == 0)
        {
            return [];
        }

        static string Name(SensitivityResult row) => row.Change switch
        {
            ListChange.None => "All lists",
            ListChange.LeftOut => $"Without {row.Lists[0]}",
            _ => $"{Format.List(row.Lists)} merged",
        };

        var models = result.Table.Lists.Count <= ListSensitivity.MaxListsSearchedAfresh
            ? "Each row chooses its model afresh."
            : "Each row keeps the terms that were chosen for all the lists.";
        return
        [
            new Table(
                "The estimate with each list left out and each pair merged",
                [new("Change"), .. Column.Numbers("Seen", "Total", Phrases.IntervalName(result.Level)), new("Model")],
                [
                    .. result.Sensitivity.Select(row => new Row(
                        [Name(row), Format.Count(row.Observed), row.Total.Count(), row.Total.Range(), row.Formula ?? Format.Missing],
                        row.Change == ListChange.None)),
                ],
                $"{models} Strata and named terms play no part. All rows estimate the same population, so one that stands apart points "
                + "to a list on which the answer leans."),
        ];
    }
}
