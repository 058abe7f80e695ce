using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>How large a file may be, and the refusal that names each limit.</summary>
internal static class FileLimits
{
    public const int MaxMegabytes = 100;
    public const int MaxBytes = MaxMegabytes * 1024 * 1024;
    public const int MaxUnpackedGigabytes = 1;
    public const long MaxUnpackedBytes = MaxUnpackedGigabytes * 1024L * 1024 * 1024;
    public const int MaxSharedTextBytes = MaxBytes;
    public const int MaxFormattingMegabytes = 50;
    public const int MaxFormattingBytes = MaxFormattingMegabytes * 1024 * 1024;
    public const int MaxRows = 2_000_000;
    public const int MaxColumns = 200;
    public const int MaxCellLength = 1_000;

    public static Refusal TooLarge { get; } = new UserFileRefusal.TooLarge(MaxMegabytes);

    public static Refusal TooLargeUnpacked { get; } = new UserFileRefusal.TooLargeUnpacked(MaxUnpackedGigabytes);

    public static Refusal TooMuchSharedText { get; } = new UserFileRefusal.TooMuchSharedText(MaxMegabytes);

    public static Refusal TooMuchFormatting { get; } = new UserFileRefusal.TooMuchFormatting(MaxFormattingMegabytes);

    public static Refusal TooManyRows { get; } = new UserFileRefusal.TooManyRows(MaxRows);

    public static Refusal TooManyColumns { get; } = new UserFileRefusal.TooManyColumns(MaxColumns);

    public static Refusal CellTooLong(int? row) => new UserFileRefusal.CellTooLong(row, MaxCellLength);
}
