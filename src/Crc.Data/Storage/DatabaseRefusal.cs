using Crc.Analysis;

namespace Crc.Data.Storage;

/// <summary>Why this version cannot use a database.</summary>
internal abstract record DatabaseRefusal : Refusal
{
    public sealed record UnknownMigration : DatabaseRefusal;
}
