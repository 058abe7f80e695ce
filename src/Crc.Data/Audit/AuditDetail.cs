using System.Text.Json.Serialization;
using Crc.Analysis;

namespace Crc.Data.Audit;

/// <summary>What an audit event records. It never holds an identifier from a list.</summary>
/// <param name="Action">Becomes the event's <see cref="AuditEvent.Action"/>, which has a column of its own.</param>
internal abstract record AuditDetail([property: JsonIgnore] string Action) : Message
{
    public sealed record Verbatim(string Text) : AuditDetail(""), IVerbatim;
}
