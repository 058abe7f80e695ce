namespace Crc.Analysis.Tables;

/// <summary>
/// Shares out people whose stratum is unknown in proportion to the people with the same capture pattern whose stratum is known. Someone
/// on one list is likelier to lack a detail than someone on three, so leaving them out, or making a stratum of them, biases the total.
/// </summary>
internal static class UnknownLevels
{
    public static Outcome<StratifiedTable> ShareOut(CaptureTable table)
    {
        var strata = table.Strata.ToLookup(stratum => stratum.Levels.Any(IsUnknown));
        if (!strata[true].Any())
        {
            return new StratifiedTable(table, 0);
        }

        var known = strata[false].Select(stratum => new Target(stratum, stratum.Counts.Sum(), [.. stratum.Counts])).ToList();
        if (known.Sum(target => target.People) == 0)
        {
            return new TabulationRefusal.StratumNeverKnown(table.Variables);
        }

        foreach (var stratum in strata[true])
        {
            var compatible = known.FindAll(target => target.People > 0 && CouldBe(stratum, target.Stratum));
            ShareOut(stratum, compatible.Count > 0 ? compatible : known);
        }

        var complete = new CaptureTable(
            table.Lists,
            table.Variables,
            known.ConvertAll(target => target.Stratum.WithCounts(target.Counts)));
        return new StratifiedTable(complete, strata[true].Sum(stratum => stratum.Counts.Sum()));
    }

    public static bool IsUnknown(string level) =>
        level.Length == 0 || level.Equals(CaptureTable.Unknown, StringComparison.OrdinalIgnoreCase);

    private static bool CouldBe(Stratum partlyKnown, Stratum known) =>
        partlyKnown.Levels.Zip(known.Levels).All(pair => IsUnknown(pair.First) || pair.First == pair.Second);

    /// <summary>Whole people, by largest remainder, so that the pooled table stays exactly as it was.</summary>
    private static void ShareOut(Stratum unknown, List<Target> targets)
    {
        foreach (var (pattern, people) in unknown.Counts.Index().Where(cell => cell.Item > 0))
        {
            var alike = targets.ConvertAll(target => target.Stratum.Counts[pattern]);
            var weights = alike.Sum() > 0 ? alike : targets.ConvertAll(target => target.People);
            var total = weights.Sum();
            var shares = weights.ConvertAll(weight => Int128.DivRem((Int128)people * weight, total));
            var leftOver = people - shares.Sum(share => (long)share.Quotient);
            foreach (var (index, share) in shares.Index().OrderByDescending(entry => entry.Item.Remainder))
            {
                targets[index].Counts[pattern] += (long)share.Quotient + (leftOver-- > 0 ? 1 : 0);
            }
        }
    }

    private sealed record Target(Stratum Stratum, long People, long[] Counts);
}
