using Crc.Analysis.Estimation;
using Crc.Analysis.Tables;

// The types in this folder are the package's way in, so they are in its root namespace, where its users look first.
namespace Crc.Analysis;

/// <summary>Estimates the size of a population from lists that overlap, and links records to find those overlaps.</summary>
/// <remarks>
/// The figures are those of the <c>crc</c> command line, and are the same on any number of cores. Each call blocks, may use every core,
/// and is safe to make from several threads at once.
/// </remarks>
public static class CaptureRecapture
{
    /// <summary>Estimates the population from a capture table, as <c>crc estimate</c> does.</summary>
    /// <param name="table">It needs at least two lists and one person.</param>
    /// <param name="options">If null, the recommended estimate for everyone together.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The result. Data that allow no estimate are no error: the total is then null, and a caution says so.</returns>
    /// <exception cref="ArgumentException">The table cannot be analysed, or not with these options.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static PopulationEstimate Estimate(
        CaptureTable table, EstimateOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(table);
        Arguments.ThrowIfNotDistinctNames([.. table.Lists, .. table.Variables], nameof(table));
        var plan = AnalysisPlan.Create(table, (options ?? new()).ToAnalysisOptions());
        return PopulationEstimate.Compute(plan.GetValueOrThrow(), linkageCautions: [], cancellationToken);
    }

    /// <summary>Finds the records that belong to the same person, within each list and between lists, as <c>crc link</c> does.</summary>
    /// <param name="records">Those of every list. The lists keep the order in which they first appear.</param>
    /// <param name="options">If null, probabilistic linkage.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The people, without their identifiers.</returns>
    /// <exception cref="ArgumentException">The records have nothing to match on, or come from too many lists.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static LinkedLists Link(
        IEnumerable<ListRecord> records, LinkOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(records);
        return LinkedLists.Link([.. records], options ?? new(), cancellationToken);
    }
}
