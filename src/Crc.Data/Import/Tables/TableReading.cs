namespace Crc.Data.Import.Tables;

/// <param name="Assumptions">What was assumed about the file, to be shown to the user.</param>
internal sealed record TableReading<T>(T Table, IReadOnlyList<ReadingNote> Assumptions);
