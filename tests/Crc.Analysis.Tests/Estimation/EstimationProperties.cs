using System.Text.Json;
using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Estimation;

/// <summary>What must hold for any table. Each seed makes one table, so a failure names the table that shows it.</summary>
public sealed class EstimationProperties
{
    private static readonly SelectionMethod[] Methods = Enum.GetValues<SelectionMethod>();

    [Fact]
    public void Reordering_and_renaming_the_lists_changes_nothing() => ForSeeds(140, (random, seed) =>
    {
        var table = RandomTable(random, random.Next(2, 5), strata: 1);
        var options = Ask.Search(Methods[seed % Methods.Length]);

        var before = table.Analyse(options);
        var after = Shuffled(table, random).Analyse(options);

        Assert.Equal(before.Search!.Models.Count(model => model.Total is null), after.Search!.Models.Count(model => model.Total is null));
        Assert.All(
            Figures(before).Zip(Figures(after)),
            pair => Assert.Equal(pair.First ?? -1, pair.Second ?? -1, 1e-5 * (pair.First ?? 1)));
    });

    [Fact]
    public void Fitted_margins_equal_observed_ones() => ForSeeds(200, (random, _) =>
    {
        var table = new ModelTable(RandomTable(random, random.Next(3, 7), strata: random.Next(1, 4)));
        var space = new ModelSpace(table.Source);
        var formula = space.Smallest;
        for (var added = random.Next(6); added > 0 && space.Additions(formula) is [_, ..] terms; added--)
        {
            formula = formula.With(terms[random.Next(terms.Count)]);
        }

        var model = new ModelFitter(table).Fit(formula);

        Assert.NotEqual(FitStatus.NotConverged, model.Score.Status);
        foreach (var term in model.Score.HasEstimate ? formula.AllTerms() : [])
        {
            var margins = Enumerable.Range(0, table.Counts.Length)
                .Where(cell => cell % table.Patterns is > 0 and var pattern && (pattern & term.Lists) == term.Lists)
                .GroupBy(cell => term.Variables == 0 ? 0 : cell / table.Patterns);
            Assert.All(margins, cells => Assert.Equal(cells.Sum(cell => table.Counts[cell]), cells.Sum(cell => model.Fitted[cell]), 1e-5));
        }
    });

    [Fact]
    public void No_sparse_table_gives_a_crash_a_NaN_or_a_runaway_estimate() => ForSeeds(210, (random, seed) =>
    {
        var method = Methods[seed % Methods.Length];
        var table = RandomTable(random, random.Next(3, method.IsCriterion() ? 5 : 8), strata: seed % 5 == 0 ? 3 : 1);
        var assumptions = new ModelAssumptions
        {
            SeparateStrata = seed % 10 == 0,
            Heterogeneity = seed % 3 == 0 ? (Heterogeneity)random.Next(4) : null,
        };
        var result = table.Analyse(Ask.Search(method).Assuming(assumptions).By(table.Variables) with { Sensitivity = seed % 20 == 1 });

        AssertSound(result);
        Assert.All(result.Search?.Models ?? [], model => AssertSound(model, table.Observed));
    });

    [Fact]
    public void Nor_does_resampling_or_a_posterior_even_with_a_handful_of_people() => ForSeeds(160, (random, seed) =>
    {
        BayesianMethod[] bayesian = [new GraphAveragingMethod(), new LatentClassMethod(Sweeps: 10_000)];
        var asked = (seed % 4) switch
        {
            0 => Ask.Search(Methods[random.Next(Methods.Length)]).Bootstrapped(random.Next(1, 20)),
            1 => Ask.Method(bayesian[seed / 4 % 2]) with { Comparison = seed % 20 == 1 ? new(bayesian) : null },
            _ => Ask.FullBootstrap(20).Assuming(new() { Heterogeneity = seed % 5 == 0 ? (Heterogeneity)random.Next(4) : null }),
        };
        var assumptions = asked.Method.GetAssumptions();
        var isLogLinear = asked.Method is LogLinearMethod;
        var table = RandomTable(random, random.Next(assumptions.Heterogeneity is null ? 2 : 3, 5), isLogLinear && seed % 3 == 0 ? 3 : 1);
        var cells = table.Strata.SelectMany(stratum => stratum.Counts)
            .Select(count => count > 0 && seed % 7 < 3 ? 1 + (count / 60) : count);
        var options = isLogLinear ? asked.Assuming(assumptions with { SeparateStrata = random.Next(2) == 0 }) : asked;

        AssertSound(table.WithCells([.. cells]).Analyse(options.By(table.Variables) with { Sensitivity = true }));
    });

    private static void AssertSound(EstimationResult result)
    {
        // By default the serializer throws on NaN and on infinity.
        JsonSerializer.Serialize<object[]>([result, .. result.Methods, .. result.Warnings]);
        Assert.Equal(result.Total is null, result.Warnings[0].Kind == WarningKind.NoEstimate);
        if (result.Total is { } total)
        {
            Assert.InRange(total.Lower, result.Table.Observed - 1e-9, total.Value);
            Assert.False(total.Upper < total.Value);
        }
    }

    /// <summary>An iteration that has run away stops with a standard error in the thousands, which a true maximum never has here.</summary>
    private static void AssertSound(ModelResult model, long observed)
    {
        Assert.NotEqual(FitStatus.NotConverged, model.Status);
        Assert.Equal(model.Status == FitStatus.Ok, model.Total is not null);
        if (model is { Hidden: { } hidden, WaldInterval: { } wald })
        {
            Assert.InRange(hidden, 1e-9, 1e10);
            Assert.True(wald.Lower > observed, $"{model.Formula} has no usable standard error.");
            Assert.True(model.DevianceInterval is not { } interval || (interval.Lower <= model.Total && !(interval.Upper < model.Total)));
        }
    }

    private static void ForSeeds(int count, Action<Random, int> check) =>
        Assert.All(Enumerable.Range(0, count), seed => check(new Random(seed), seed));

    private static double?[] Figures(EstimationResult result) =>
        [result.Total?.Value, result.Total?.Lower, result.Total?.Upper, result.Search?.Averages?.Aic.Value];

    /// <summary>Some hundreds of people, with overlaps that range from all filled to all empty.</summary>
    private static CaptureTable RandomTable(Random random, int lists, int strata)
    {
        var density = random.NextDouble();
        long Count(int pattern) => Bits.Count(pattern) switch
        {
            0 => 0,
            1 => random.Next(10) == 0 && pattern > 1 ? 0 : random.Next(1, 150),
            var order => random.NextDouble() < Math.Pow(density, order - 1) ? random.Next(1, 30 / order) : 0,
        };

        long[] Counts() => [.. Enumerable.Range(0, 1 << lists).Select(Count)];

        return new(
            [.. Enumerable.Range(1, lists).Select(list => $"L{list}")],
            strata > 1 ? ["area"] : [],
            [.. Enumerable.Range(1, strata).Select(area => new Stratum(strata > 1 ? [$"{area}"] : [], Counts()))]);
    }

    private static CaptureTable Shuffled(CaptureTable table, Random random)
    {
        int[] order = [.. Enumerable.Range(0, table.Lists.Count)];
        random.Shuffle(order);
        var counts = Enumerable.Range(0, 1 << order.Length)
            .Select(mask => table.Count(new(Bits.Members(mask).Sum(list => 1 << order[list]))));
        return CaptureTable.Unstratified([.. order.Select(list => $"Agency {random.Next(100)}-{list}")], [.. counts]);
    }
}
