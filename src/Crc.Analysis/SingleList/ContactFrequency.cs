namespace Crc.Analysis.SingleList;

/// <summary>How many people one list saw exactly this many times.</summary>
internal sealed record ContactFrequency(int Contacts, long People);
