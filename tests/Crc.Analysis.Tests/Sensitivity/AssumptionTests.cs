using Crc.Analysis.Sensitivity;
using Crc.Analysis.Tables;
using Crc.Analysis.Tests.Estimation;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Sensitivity;

public sealed class AssumptionTests
{
    [Fact]
    public void The_interaction_of_all_lists_acts_as_an_offset_does_in_R()
    {
        // glm(y ~ (A + B + C)^2 + offset(log(2) * A * B * C), poisson)
        var cases = Of(Papers.Toulouse, "S1*S2 + S1*S3 + S2*S3").Interaction;

        Assert.Equal(1427.05, cases.Single(row => row.OddsRatio == 2).Total.Value, 0.01);
    }

    [Fact]
    public void Two_dependent_lists_give_the_true_size_at_their_true_odds_ratio()
    {
        // With 600 people on neither list, the odds ratio is 100 × 600 / (200 × 150) = 2.
        var cases = Of(Papers.Table("A B", 200, 150, 100), ".").Interaction;

        Assert.Equal(1050, cases.Single(row => row.OddsRatio == 2).Total.Value, 0.01);
    }

    [Fact]
    public void False_positives_leave_the_cell_of_their_list_alone()
    {
        // glm(y ~ A * C + B, poisson) with 51 of S3's 508 people taken out.
        var cases = Of(Papers.Toulouse, "S1*S3").FalsePositives;

        Assert.Equal(2015.245, cases.Single(row => row is { List: "S3", Share: 0.1 }).Total!.Value, 0.01);
    }

    [Fact]
    public void A_list_cannot_have_more_false_positives_than_people_who_are_on_it_alone() => Assert.Equal(
        [true, true, false],
        Of(Papers.Madrid, ".").FalsePositives.Where(row => row.List == "Association").Select(row => row.Total is not null));

    [Fact]
    public void Turnover_recovers_an_open_population_of_known_size()
    {
        const int Places = 400_000;
        var random = new Random(1);
        var counts = new long[8];
        void AddPerson(double stay) =>
            counts[Enumerable.Range(0, 3).Sum(list => random.NextDouble() < 1 - Math.Exp(-0.3 * (list + 1) * stay) ? 1 << list : 0)]++;
        for (var place = 0; place < Places; place++)
        {
            var change = random.NextDouble();
            Array.ForEach<double>(place % 2 == 0 ? [1] : [change, 1 - change], AddPerson);
        }

        var half = Of(Papers.Table("A B C", counts[1..]), ".").Turnover.Single(row => row.Share == 0.5);

        Assert.Equal(1, half.AtAnyOneTime / Places, 0.005);
        Assert.Equal(1.5, half.AtSomeTime / Places, 0.008);
    }

    private static AssumptionSensitivity Of(CaptureTable table, string formula) =>
        table.Analyse(Ask.Models(formula) with { Sensitivity = true }).Assumptions!;
}
