using Crc.Data.Studies;

namespace Crc.Data.Submissions;

/// <summary>One entry of a paper register. The entries stay after they are submitted, so that more can be added.</summary>
internal sealed class TypedRecord
{
    /// <summary>Chosen when the form is drawn, so that a double click adds one record.</summary>
    public required Guid Id { get; init; }

    public required Guid AgencyId { get; init; }

    public Agency Agency { get; init; } = null!;

    /// <summary>What coordinators type for an agency is kept apart from what it types itself, which they may not see.</summary>
    public required bool IsOnBehalf { get; init; }

    public required DateTime TypedAt { get; init; }

    /// <summary>A record, already reduced to what the study keeps.</summary>
    public required byte[] Sealed { get; init; }
}
