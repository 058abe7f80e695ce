using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Bootstrap;
using Crc.Analysis.Selection;
using Crc.Analysis.Tests.Estimation;
using Crc.Analysis.Warnings;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Methods;

public sealed class BootstrapTests
{
    public static TheoryData<string> Selections => [.. Enum.GetNames<SelectionMethod>()];

    [Fact]
    public void The_limits_agree_with_R()
    {
        // R: glm.fit of the eight models on each of 4,000 rmultinom resamples, least AIC, and BCa with the jackknife.
        var result = Papers.Toulouse.Analyse(Ask.Search(SelectionMethod.Aic).Bootstrapped(4000));
        var total = result.Total!;

        Assert.Equal(2177.868, total.Value, 0.001);
        Assert.Equal(1, total.Lower / 1521, 0.03);
        Assert.Equal(1, total.Upper!.Value / 5070, 0.1);
        Assert.IsType<BootstrapResult>(result.Headline);
        Assert.Equal(1, result.Seed);
    }

    [Theory, MemberData(nameof(Selections))]
    public void Every_selection_is_repeated_with_strata_and_on_any_number_of_threads(string selection)
    {
        var options = Ask.Search(Enum.Parse<SelectionMethod>(selection)).Bootstrapped(40).By("sex");

        var result = Papers.Voghera.Analyse(options);

        Assert.True(result.Replication()!.Models.Count > 1);
        Assert.Equal(result.Search!.Selected!.Total!.Value, result.Total!.Value, 1e-3);
        Assert.Equal(result.Total!.Value, result.Strata.Sum(stratum => stratum.Total!.Value), 1e-3);
        Assert.All(result.Strata, stratum => Assert.InRange(stratum.Total!.Lower, stratum.Observed, stratum.Total.Value));
        Assert.Equal(result.Total, Estimator.Run(Papers.Voghera, options, new(OneThread: true)).Value.Total);
    }

    [Fact]
    public void A_named_model_is_kept_and_its_interval_claims_no_more()
    {
        var result = Papers.Toulouse.Analyse(Ask.Models("S1*S3").Bootstrapped(1000));

        Assert.Single(result.Replication()!.Models);
        Assert.Equal(1, result.Total!.Upper!.Value / result.Search!.Selected!.ProfileInterval!.Upper!.Value, 0.05);
        Assert.Equal([UncertaintySource.Chance], Assert.IsType<Warning.IntervalLimits>(result.Warnings[^1]).AllowsFor);
    }

    [Fact]
    public void Replicates_without_an_estimate_are_counted_and_reported()
    {
        // A resample misses both of two people with a chance of about e^−2, or 13.5%.
        var result = Papers.Table("A B", 200, 200, 2).Analyse(Ask.Search(SelectionMethod.Aic).Bootstrapped(1000));

        Assert.InRange(result.Replication()!.WithoutEstimate, 100, 170);
        Assert.Contains(result.Warnings, warning => warning.Kind == WarningKind.FailedReplicates);
    }

    [Fact]
    public void A_long_run_reports_progress_and_stops_when_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var reached = 0.0;
        void StopPartWay(double done)
        {
            if ((reached = done) > 0.3)
            {
                stop.Cancel();
            }
        }

        var work = new Workload(StopPartWay, OneThread: true, stop.Token);

        Assert.Throws<OperationCanceledException>(() => Estimator.Run(Papers.Toulouse, Ask.FullBootstrap(5000), work));
        Assert.InRange(reached, 0.3, 0.4);
    }

    [Fact]
    public void An_impossible_number_of_replicates_is_refused() =>
        Assert.Equal(new MethodRefusal.ReplicatesOutOfRange(100_000), Papers.Toulouse.RefusalOf(Ask.FullBootstrap(-1)));
}
