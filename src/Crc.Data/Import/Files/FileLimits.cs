using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>How large a file may be, and the refusal that names each limit.</summary>
internal static class FileLimits
{
    public const int MaxBytes = 100 * 1024 * 1024;
    public const long MaxUnpackedBytes = 1024L * 1024 * 1024;
    public const int MaxRows = 2_000_000;
    public const int MaxColumns = 200;
    public const int MaxCellLength = 1_000;

    public static Refusal TooLarge { get; } =
        new("The file is larger than the limit of 100 MB. Remove the columns that the study does not ask for, and save it again.");

    public static Refusal TooLargeUnpacked { get; } =
        new("The workbook unpacks to more than the limit of 1 GB. Copy the list alone into a new workbook, or save it as CSV.");

    public static Refusal TooManyRows { get; } =
        new("The file has more than the limit of 2,000,000 rows. Remove the rows that fall outside the study, and save it again.");

    public static Refusal TooManyColumns { get; } =
        new("The file has more than the limit of 200 columns. Remove the columns that the study does not ask for, and save it again.");

    public static Refusal CellTooLong(string place) =>
        new($"{place} has a cell longer than the limit of 1,000 characters. Shorten it, or remove columns of free text.");
}
