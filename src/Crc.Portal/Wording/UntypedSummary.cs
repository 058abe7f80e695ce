using Crc.Analysis.Inclusion;

namespace Crc.Portal.Wording;

internal sealed record Tally(string Level, int People);

/// <summary>For callers that read a summary's groups and warnings as text.</summary>
internal static class UntypedSummary
{
    extension(ListSummary summary)
    {
        public IReadOnlyList<Tally> Sexes => Word(summary.BySex);

        public IReadOnlyList<Tally> Ages => Word(summary.ByAge);

        public IReadOnlyList<Tally> Areas => Word(summary.ByArea);

        public IReadOnlyList<string> Warnings => [.. summary.BiasWarnings.Select(warning => warning.InWords())];
    }

    private static List<Tally> Word(IEnumerable<GroupCount> counts) =>
        [.. counts.Select(count => new Tally(count.Group.InWords(), count.People))];
}
