using Crc.Data.Linkage;

namespace Crc.Portal.Wording.Linkage;

internal sealed class LinkageEventWording : MessageWording<LinkageEvent>
{
    protected override string Word(LinkageEvent message) => message switch
    {
        LinkageEvent.Linked(var run, var method, var records, var people) => Plural(
            records,
            $"Linked {records:N0} record to {Format.People(people)} in run {run} (method: {method.Label()}).",
            $"Linked {records:N0} records to {Format.People(people)} in run {run} (method: {method.Label()})."),
        LinkageEvent.TableDownloaded(var run) => T($"Downloaded the capture table of linkage run {run}."),
        LinkageEvent.HistoriesDownloaded(var run) => T($"Downloaded the capture histories of linkage run {run}."),
        _ => throw Unworded(message),
    };
}
