using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Harmonising;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Audit;

namespace Crc.Data.Linkage;

internal abstract record LinkageEvent(string Action) : AuditDetail(Action)
{
    public sealed record Linked(int Run, LinkageMethod Method, int Records, int People) : LinkageEvent("linkage.run");

    public sealed record ConversionSwitched(string List, ConvertedField Field, bool IsOn) : LinkageEvent("linkage.conversion-switched");

    public sealed record CautionAcknowledged(int Run, LinkageCaution Caution, string Reason) : LinkageEvent("linkage.acknowledged");

    public sealed record TableDownloaded(int Run) : LinkageEvent("linkage.downloaded");

    public sealed record HistoriesDownloaded(int Run) : LinkageEvent("linkage.downloaded");
}
