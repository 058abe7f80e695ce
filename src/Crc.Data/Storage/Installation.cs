namespace Crc.Data.Storage;

/// <summary>The one row about the database as a whole.</summary>
internal sealed class Installation
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    /// <summary>Encrypted by the key ring at the first start, so that a later start can tell whether it has the same ring.</summary>
    public required byte[] KeyRingProof { get; init; }

    /// <summary>Erasures whose rows are deleted, but whose bytes may still lie in the database's files.</summary>
    public int UnscrubbedErasures { get; set; }
}
