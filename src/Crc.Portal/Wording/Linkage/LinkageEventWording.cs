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
        LinkageEvent.ConversionSwitched(var list, var field, IsOn: true) => T($"Turned on the conversion of list {list}: {field.Label()}."),
        LinkageEvent.ConversionSwitched(var list, var field, _) => T($"Turned off the conversion of list {list}: {field.Label()}."),
        LinkageEvent.CautionAcknowledged(var run, var caution, var reason) =>
            Sentences(caution.StateFinding(), T($"Acknowledged this caution of linkage run {run}, with the reason: {reason}")),
        LinkageEvent.TableDownloaded(var run) => T($"Downloaded the capture table of linkage run {run}."),
        LinkageEvent.HistoriesDownloaded(var run) => T($"Downloaded the capture histories of linkage run {run}."),
        _ => throw Unworded(message),
    };
}
