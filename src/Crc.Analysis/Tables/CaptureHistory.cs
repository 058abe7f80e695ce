using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Tables;

/// <summary>One record of a person, stripped of all that identifies them.</summary>
/// <param name="Agency">An index into <see cref="CaptureHistories.Agencies"/>.</param>
/// <param name="Month">The first day of the month of the contact: the exact day could single a person out.</param>
internal readonly record struct Contact(int Agency, DateOnly? Month, string? RecordType);

/// <summary>One linked person, without identifiers: who saw them, and the strata that they fall in.</summary>
/// <param name="Age">In years on the study's reference date.</param>
internal sealed record CaptureHistory(
    IReadOnlyList<Contact> Contacts,
    Sex? Sex,
    int? Age,
    string? Area,
    IReadOnlyDictionary<string, string> Categories);

/// <summary>All that linkage hands to estimation, and all that remains of the lists when a study closes.</summary>
internal sealed record CaptureHistories(IReadOnlyList<string> Agencies, IReadOnlyList<CaptureHistory> People);
