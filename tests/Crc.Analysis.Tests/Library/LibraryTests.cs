using Crc.Analysis.Identifiers;
using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage;
using Crc.Analysis.Methods;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.Tests.Library;

public sealed class LibraryTests
{
    private static readonly CaptureTable Pair = Builder().Add(["A"], 60).Add(["B"], 30).Add(["B", "A"], 20).Build();

    private static readonly ListRecord[] Records =
    [
        Person("Police", "Ama", "Boateng", new(1981, 3, 14), Sex.Female, "opioids"),
        Person("Clinic", "Luis", "Ferrer", new(1975, 11, 22), Sex.Male, " "),
        new("Police") { Forename = " " },
        Person("Clinic", " AMA", "boateng ", new(1981, 3, 14), Sex.Female, null),
        Person("Police", "Olga", "Petrenko", new(1990, 7, 19), Sex.Female, "cocaine"),
    ];

    private static readonly Dictionary<string, Action> Mistakes = new()
    {
        ["from 2 to 12 lists"] = () => _ = new CaptureTableBuilder(["A"]),
        ["'Clinic' is used twice"] = () => _ = new CaptureTableBuilder(["Clinic", "CLINIC"]),
        ["'A' is used twice"] = () => _ = new CaptureTableBuilder(["A", "B"], ["A"]),
        ["cannot be blank"] = () => CaptureRecapture.Estimate(new(["A", " "], [], Pair.Strata)),
        ["no list named 'C'. The lists are [A, B]"] = () => Builder().Add(["C"], 1),
        ["Name a list"] = () => Builder().Add([], 1),
        ["'count'"] = () => Builder().Add(["A"], -1),
        ["one level for each"] = () => Builder().Add(["A"], 1, "male"),
        ["nobody in it"] = () => CaptureRecapture.Estimate(Builder().Build()),
        ["no stratum variable 'sex'"] = () => CaptureRecapture.Estimate(Pair, new() { Strata = ["sex"] }),
        ["0.5 to 0.999"] = () => CaptureRecapture.Estimate(Pair, new() { Level = 95 }),
        ["above the 110 people seen"] = () => CaptureRecapture.Estimate(Pair, new() { MaxTotal = 100 }),
        ["names 'Z'"] = () => CaptureRecapture.Estimate(Pair, new() { Method = EstimationMethod.FromFormula("A + Z") }),
        ["UnclosedBracket"] = () => CaptureRecapture.Estimate(Pair, new() { Method = EstimationMethod.FromFormula("(A + B") }),
        ["sweeps must be"] = () => CaptureRecapture.Estimate(Pair, new() { Method = EstimationMethod.LatentClasses(5) }),
        ["'selection'"] = () => EstimationMethod.LogLinear((SelectionMethod)99),
        ["'replicates'"] = () => EstimationMethod.LogLinear(SelectionMethod.Aic, -1),
        ["no names, dates of birth"] = () => CaptureRecapture.Link([new("A") { Sex = Sex.Male }]),
        ["A record is null"] = () => CaptureRecapture.Link([null!]),
        ["cannot be named 'Age'"] = () =>
            CaptureRecapture.Link([new("A") { Categories = new Dictionary<string, string?> { ["Age"] = "young" } }]),
        ["at least two lists"] = () => CaptureRecapture.Link(Records[..1]).Estimate(),
        ["Ages need a day"] = () => CaptureRecapture.Link(Records).Tabulate("age"),
    };

    public static TheoryData<string> Messages => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void A_mistake_is_an_argument_exception_that_names_it(string message) =>
        Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(Mistakes[message]).Message);

    [Fact]
    public void Two_lists_give_Chapmans_estimate()
    {
        var result = CaptureRecapture.Estimate(Pair);

        Assert.Equal((81.0 * 51 / 21) - 1, result.Total!.Value, 1e-9);
        Assert.Equal(IntervalKind.Confidence, result.IntervalKind);
        Assert.Equal([CautionKind.Untestable, CautionKind.IntervalLimits], result.Cautions.Select(caution => caution.Kind));
    }

    [Fact]
    public void Lists_that_share_nobody_give_a_serious_caution_and_no_total()
    {
        var result = CaptureRecapture.Estimate(Builder().Add(["A"], 60).Add(["B"], 30).Build());

        Assert.Null(result.Total);
        Assert.Null(result.PlausibleRange);
        Assert.True(Assert.Single(result.Cautions) is { Kind: CautionKind.NoEstimate, IsSerious: true });
    }

    [Fact]
    public void A_caution_names_its_subjects()
    {
        var table = new CaptureTable(["A", "B", "C"], [], [new([], [0, 50, 60, 20, 40, 2, 15, 1])]);

        Assert.Contains("ThinOverlap [A:C]", CaptureRecapture.Estimate(table).Cautions.Select(caution => $"{caution}"));
    }

    // The library takes no population, so no estimate of its can be above one.
    [Fact]
    public void Every_kind_of_warning_has_a_public_kind() =>
        Assert.Equal([nameof(WarningKind.AbovePopulation)], Enum.GetNames<WarningKind>().Except(Enum.GetNames<CautionKind>()));

    [Fact]
    public void The_builder_adds_up_a_cell_and_unifies_the_spellings_of_a_level()
    {
        var table = new CaptureTableBuilder(["A", "B"], ["area", "sex"])
            .Add(["A"], 5, "NORTH", "male").Add(["a"], 2, "north", "male").Add(["A", "B"], 3, "North", null)
            .Build();

        Assert.Equal([["North", "male"], ["North", "unknown"]], table.Strata.Select(stratum => stratum.Levels));
        Assert.Equal([[0, 7, 0, 0], [0, 0, 0, 3]], table.Strata.Select(stratum => stratum.Counts));
    }

    [Fact]
    public void Records_in_any_order_become_people_and_a_table()
    {
        var linked = CaptureRecapture.Link(Records, new() { Method = LinkageMethod.Exact, AgesOn = new(2025, 1, 1) });
        var people = linked.PersonOfRecord;

        Assert.Equal(people[0], people[3]);
        Assert.Null(people[2]);
        Assert.Equal([0, 1, 2], people.OfType<int>().Distinct().Order());
        Assert.Equal(["Police", "Clinic"], linked.Tabulate().Lists);
        Assert.Equal([0, 1, 1, 1], Assert.Single(linked.Tabulate().Strata).Counts);
        Assert.Equal(
            [["25–34", "cocaine"], ["35–44", "opioids"], ["45–54", "unknown"]],
            linked.Tabulate("age", "drug").Strata.Select(stratum => stratum.Levels));
        Assert.Contains(linked.Estimate().Cautions, caution => caution.Kind == CautionKind.FewMatches);
    }

    [Fact]
    public void A_list_with_nothing_to_match_on_raises_a_caution() => Assert.Contains(
        "NothingToMatchOn [Shelter]", CaptureRecapture.Link([.. Records, new("Shelter")]).Cautions.Select(caution => $"{caution}"));

    [Fact]
    public void Each_long_call_can_be_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        var linked = CaptureRecapture.Link(Records);

        Assert.ThrowsAny<OperationCanceledException>(() => CaptureRecapture.Estimate(Pair, cancellationToken: cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => CaptureRecapture.Link(Records, cancellationToken: cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => linked.Estimate(cancellationToken: cancelled));
    }

    [Fact]
    public void Work_that_has_begun_can_be_cancelled()
    {
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        var endless = new EstimateOptions { Method = EstimationMethod.LatentClasses(100_000_000) };

        Assert.ThrowsAny<OperationCanceledException>(() => CaptureRecapture.Estimate(Pair, endless, source.Token));
    }

    [Fact]
    public void The_surface_is_small_and_names_no_other_library()
    {
        var types = typeof(CaptureRecapture).Assembly.GetExportedTypes();
        var signatures = types.SelectMany(type => type.GetMembers()).Select(member => $"{member}");

        Assert.InRange(types.Length, 1, 25);
        Assert.DoesNotContain(signatures, signature => signature.Contains("MathNet") || signature.Contains("AnyAscii"));
    }

    private static CaptureTableBuilder Builder() => new(["A", "B"]);

    private static ListRecord Person(string list, string forename, string surname, DateOnly born, Sex sex, string? drug) => new(list)
    {
        Forename = forename,
        Surname = surname,
        DateOfBirth = born,
        Sex = sex,
        Categories = new Dictionary<string, string?> { ["drug"] = drug },
    };
}
