using Crc.Data.Import.Tables;

namespace Crc.Portal.Wording;

internal static class TableReadingWording
{
    extension<TTable>(TableReading<TTable> reading)
    {
        /// <summary>What was assumed about the file, in words.</summary>
        public IReadOnlyList<string> Notes => [.. reading.Assumptions.Select(note => note.InWords())];
    }
}
