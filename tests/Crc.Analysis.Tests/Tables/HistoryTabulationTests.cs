using Crc.Analysis.Estimation;
using Crc.Analysis.Identifiers;
using Crc.Analysis.SingleList;
using Crc.Analysis.Tables;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Tables;

public sealed class HistoryTabulationTests
{
    private static readonly CaptureHistories Records = new(
        ["Plan"],
        [
            Person(new(0, Month(1), "Diagnosis"), new(0, Month(6), "diagnosis"), new(0, Month(7), "Treatment")),
            Person(new(0, Month(2), "Treatment"), new(0, Month(2), "Diagnosis")),
            Person(new(0, Month(12), "Diagnosis"), new(0, null, "Treatment")),
        ]);

    [Fact]
    public void One_list_splits_into_record_types_in_half_years()
    {
        var plan =
            AnalysisPlan.Create(Records, Ask.PeriodModels().On(new() { Split = new(["Plan"], ByRecordType: true, PeriodMonths: 6) })).Value;

        Assert.Equal(["diagnosis 1", "treatment 1", "diagnosis 2", "treatment 2"], plan.Table.Lists);
        Assert.Equal([0b0011, 0b0100, 0b1001], Enumerable.Range(0, 16).Where(mask => plan.Table.Count(new(mask)) == 1));
        Assert.Contains(new TableNote.Period(2, new(2025, 7, 1), new(2025, 12, 1)), plan.Notes);
        Assert.Contains(new TableNote.Unplaced(1, SplitBy.RecordTypeAndPeriod), plan.Notes);
    }

    [Fact]
    public void A_split_into_too_many_lists_names_the_limit()
    {
        var people = Enumerable.Range(1, 12).Select(month => Person(new(0, Month(month), "a"), new(0, Month(month), "b")));
        var monthly = Records with { People = [.. people] };

        Assert.Equal(
            new TabulationRefusal.TooManyParts(24, Max: 12),
            AnalysisPlan.Create(monthly, Ask.Recommended().On(new() { Split = new(["Plan"], true, 1) })).Refusal);
    }

    [Fact]
    public void More_than_twelve_agencies_can_be_pooled()
    {
        string[] agencies = [.. Enumerable.Range(1, 40).Select(number => $"GP{number}"), "Clinic"];
        var histories = new CaptureHistories(
            agencies,
            [Person(new(0, null, null), new(39, null, null)), Person(new(35, null, null), new(40, null, null))]);

        var table = AnalysisPlan.Create(histories, Ask.Recommended().On(new() { Lists = new([new("GP", agencies[..40])], []) }))
            .Value.Table;

        Assert.Equal([0, 1, 0, 1], table.Strata[0].Counts);
        Assert.True(AnalysisPlan.Create(histories, new()).Refusal is TabulationRefusal.TooManyAgencies);
    }

    [Fact]
    public void With_too_many_agencies_a_pooling_of_the_smallest_is_offered_and_works()
    {
        // Agency i has i + 1 people of its own, so the first three are the smallest.
        string[] agencies = [.. Enumerable.Range(0, 14).Select(number => $"GP{number}")];
        var people = agencies.SelectMany((_, agency) => Enumerable.Repeat(Person(new Contact(agency, null, null)), agency + 1));
        var histories = new CaptureHistories(agencies, [.. people]);

        var refusal = Assert.IsType<TabulationRefusal.TooManyAgencies>(AnalysisPlan.Create(histories, new()).Refusal);
        var lists = ListPlan.AsGiven.PoolSmallest(histories, "Rest");
        var pooled = AnalysisPlan.Create(histories, Ask.Recommended().On(new() { Lists = lists }));

        Assert.Equal(agencies[..3], refusal.Smallest);
        Assert.Equal(["Rest", .. agencies[3..]], pooled.Value.Table.Lists);
        Assert.Equal(1 + 2 + 3, pooled.Value.Table.SizeOf(0));
    }

    [Fact]
    public void Ages_fall_into_bands_in_order_and_a_subgroup_may_cut_a_band()
    {
        int[] ages = [104, 4, 5, 9, 10, 64, 65];
        var histories = new CaptureHistories(["A", "B"], [.. ages.Select(age => Person(new Contact(0, null, null)) with { Age = age })]);
        var options = new TableOptions { Strata = ["age"], AgeBreaks = [5, 10, 100] };
        IEnumerable<(string, long)> Bands(TableOptions chosen) =>
            AnalysisPlan.Create(histories, new() { Table = chosen }).Value.Table.Strata
                .Select(stratum => (stratum.Levels[0], stratum.Counts.Sum()));

        Assert.Equal([("0–4", 1), ("5–9", 2), ("10–99", 3), ("100+", 1)], Bands(options));
        Assert.Equal([("5–9", 2), ("10–64", 2)], Bands(options with { Subgroup = [new("age", ["5-64"])] }));
    }

    [Fact]
    public void An_agencys_rows_give_its_frequencies_of_contact()
    {
        Assert.Equal([new(3, 1), new(2, 2)], SingleListEstimator.CountFrequencies(Records, 0, onceAMonth: false));
        Assert.Equal([new(3, 1), new(1, 2)], SingleListEstimator.CountFrequencies(Records, 0, onceAMonth: true));
    }

    private static DateOnly Month(int month) => new(2025, month, 1);

    private static CaptureHistory Person(params Contact[] contacts) =>
        new(contacts, Sex.Female, 40, null, new Dictionary<string, string>());
}
