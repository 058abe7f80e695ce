namespace Crc.Analysis.SingleList;

/// <summary>How many people one list saw this many times.</summary>
/// <param name="OrMore">True for an open last class, which starts at 3 or above.</param>
internal sealed record ContactFrequency(int Contacts, long People, bool OrMore = false);
