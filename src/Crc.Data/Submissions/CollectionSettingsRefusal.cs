using Crc.Analysis;

namespace Crc.Data.Submissions;

/// <summary>Why a study cannot change what it asks its agencies for.</summary>
internal abstract record CollectionSettingsRefusal : Refusal
{
    /// <summary>The study holds records, which were cut down to the present identifiers.</summary>
    public sealed record IdentifiersFixed : CollectionSettingsRefusal;

    public sealed record ConcurrentChange : CollectionSettingsRefusal;
}
