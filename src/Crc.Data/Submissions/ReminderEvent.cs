using Crc.Data.Audit;

namespace Crc.Data.Submissions;

/// <summary>A reminder to an agency that its list is awaited.</summary>
internal abstract record ReminderEvent(string Action) : AuditDetail(Action)
{
    /// <summary>The day of an agency's last reminder is looked up in the trail by this name.</summary>
    public const string SentAction = "reminder.sent";

    public sealed record Sent(string Agency) : ReminderEvent(SentAction);
}
