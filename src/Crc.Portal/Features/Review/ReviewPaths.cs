using Crc.Data.Linkage;
using Crc.Data.Linkage.Review;

namespace Crc.Portal.Features.Review;

internal static class ReviewPaths
{
    public static string Pair(LinkageRun run, int number) => $"review/{run.Id}/pairs/{number}";

    public static string Undo(LinkageRun run, Decision decision) => $"review/{run.Id}/undo/{decision.Number}";

    public static string People(LinkageRun run) => $"review/{run.Id}/people";

    public static string Person(LinkageRun run, RecordAddress record) => $"{People(run)}/{record.List}/{record.Row}";
}
