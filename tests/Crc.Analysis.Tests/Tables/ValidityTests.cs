using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Tests.Tables;

/// <summary>The small types that everything else trusts cannot be made invalid, at construction or afterwards.</summary>
public sealed class ValidityTests
{
    [Fact]
    public void A_table_does_not_change_with_the_arrays_that_it_was_made_from()
    {
        string[] lists = ["A", "B"];
        long[] counts = [0, 10, 20, 5];
        var table = CaptureTable.Unstratified(lists, counts);

        lists[0] = "Z";
        counts[3] = 99;

        Assert.Equal(["A", "B"], table.Lists);
        Assert.Equal([0, 10, 20, 5], table.Strata[0].Counts);
        Assert.Equal(35, table.Observed);
    }

    [Fact]
    public void A_table_cannot_be_changed_through_a_cast()
    {
        var table = CaptureTable.Unstratified(["A", "B"], [0, 10, 20, 5]);

        Assert.Throws<NotSupportedException>(() => ((IList<long>)table.Strata[0].Counts)[3] = 99);
        Assert.Throws<NotSupportedException>(() => ((IList<string>)table.Lists)[0] = "Z");
        Assert.Throws<NotSupportedException>(() => ((IList<Stratum>)table.Strata).Clear());
    }

    [Theory]
    [InlineData(new long[] { 0, 10, -1, 5 })]
    [InlineData(new long[] { 7, 10, 20, 5 })]
    [InlineData(new long[] { 0, 10, 20 })]
    public void Impossible_counts_make_no_table(long[] counts) =>
        Assert.Throws<ArgumentException>(() => CaptureTable.Unstratified(["A", "B"], counts));

    [Theory]
    [InlineData(-1)]
    [InlineData(1 << CaptureTable.MaxLists)]
    public void A_pattern_has_only_lists_that_a_table_can_have(int mask) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new CapturePattern(mask));

    [Theory]
    [InlineData(5, 4)]
    [InlineData(double.NaN, 4)]
    [InlineData(4, double.NaN)]
    public void Limits_that_are_no_numbers_or_are_out_of_order_make_no_interval(double lower, double upper)
    {
        Assert.Throws<ArgumentException>(() => new Interval(lower, upper));
        Assert.Throws<ArgumentException>(() => new Estimate(4.5, lower, upper));
    }
}
