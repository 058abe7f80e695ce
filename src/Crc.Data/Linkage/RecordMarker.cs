using System.Buffers.Binary;
using System.Text;
using Crc.Analysis.Identifiers;
using Crc.Data.Encryption;

namespace Crc.Data.Linkage;

/// <summary>The same for the records of one agency that have the same identifiers and reference.</summary>
internal readonly record struct RecordKey(long Identity, long Reference);

/// <summary>Finds a record again in a later version of its list. It holds keyed fingerprints, and no identifier.</summary>
/// <param name="Identity">The fingerprint of all the record's identifiers.</param>
/// <param name="Reference">The fingerprint of the agency's reference, or of the row if there is none.</param>
/// <param name="Likenesses">For each identifier, the fingerprint of the reference with all the other identifiers.</param>
internal sealed record RecordMark(Guid AgencyId, long Identity, long Reference, IReadOnlyList<long> Likenesses)
{
    public RecordKey Key() => new(Identity, Reference);
}

/// <summary>Fingerprints records as they were submitted. What goes into a fingerprint is part of the stored format.</summary>
internal sealed class RecordMarker(StudyCipher cipher, IdentifierScheme scheme)
{
    private readonly Field[] fields = [.. scheme.Fields.Order()];

    public RecordMark Mark(Guid agencyId, PersonRecord record) =>
        new(agencyId, Identity(agencyId, record), Reference(agencyId, record), Likenesses(agencyId, record));

    public long Identity(Guid agencyId, PersonRecord record) => Fingerprint(agencyId, Identifiers(record, except: null));

    public long Reference(Guid agencyId, PersonRecord record) => Fingerprint(agencyId, $"ref {record.Ref}");

    /// <summary>A likeness needs three identifiers. With fewer, a stranger who was given the same reference could fit it.</summary>
    public long[] Likenesses(Guid agencyId, PersonRecord record) =>
    [
        .. fields
            .Where(except => fields.Count(field => field != except && record.Text(field) is not null) >= 3)
            .Select(except => Fingerprint(agencyId, $"{record.Ref} {Identifiers(record, except)}")),
    ];

    private string Identifiers(PersonRecord record, Field? except) =>
        string.Join('|', fields.Select(field => field == except ? "*" : MatchText.Normalise(record.Text(field))));

    // The agency is included, so that the same client on two lists has two fingerprints.
    private long Fingerprint(Guid agencyId, string text) =>
        BinaryPrimitives.ReadInt64LittleEndian(cipher.Fingerprint(Encoding.UTF8.GetBytes($"{agencyId:N} {text}")));
}
