using Crc.Analysis;

namespace Crc.Data.Import.Tables;

/// <param name="Assumptions">What was assumed about the file, to be shown to the user.</param>
internal sealed record TableReading<T>(T Table, IReadOnlyList<Message> Assumptions)
{
    /// <summary>Those of the assumptions that may well be wrong, and would then give a wrong number.</summary>
    public IEnumerable<Message> Cautions => Assumptions.Where(note => note
        is CountTableNote.MayBeTotal or CountTableNote.TotalDiffers or CountTableNote.AgesOverlap
        or CountTableNote.MayNotBeList or CountTableNote.IdentifierRepeats);
}
