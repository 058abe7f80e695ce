using System.Buffers.Binary;
using System.IO.Compression;
using Crc.Analysis;
using Crc.Data.Import.Files;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

/// <summary>Small workbooks that would take gigabytes to read.</summary>
public sealed class WorkbookLimitTests
{
    private const string SharedStrings = "xl/sharedStrings.xml";
    private const string Sheet = "xl/worksheets/sheet1.xml";
    private const string Styles = "xl/styles.xml";
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";

    private static readonly byte[] Sound = Workbook(book => book.AddSheet("List", Clean));
    private static readonly byte[] FullOfText = Swell(SharedStrings, $"<sst {Main}>", $"<si><t>{new string('x', 900)}</t></si>", 900);

    [Fact]
    public void Shared_strings_of_900_megabytes_are_refused_by_their_cause() =>
        AssertRefusedCheaply(new UserFileRefusal.TooMuchSharedText(100), FullOfText);

    [Theory]
    [InlineData(5_000)]
    [InlineData(20_000_000)]
    public void They_are_refused_by_their_cause_when_the_directory_understates_them(uint stated) =>
        AssertRefusedCheaply(new UserFileRefusal.TooMuchSharedText(100), Misstate(FullOfText, SharedStrings, stated));

    [Theory]
    [InlineData(SharedStrings, 900_000_000)]
    [InlineData(Sheet, 4_000_000_000)]
    public void A_sound_workbook_is_read_when_the_directory_overstates_a_part(string part, uint stated) =>
        AssertIsClean(List(Misstate(Sound, part, stated)));

    [Theory]
    [InlineData(Styles, "<styleSheet><cellXfs>", "<xf numFmtId='0'/>")]
    [InlineData("xl/workbook.xml", "<workbook><sheets>", "<sheet name='A'/>")]
    [InlineData("xl/_rels/workbook.xml.rels", "<Relationships>", "<Relationship Id='a'/>")]
    [InlineData(Sheet, "<worksheet><sheetData/><mergeCells>", "<mergeCell ref='AAA1000000:AAB1000000'/>")]
    public void So_is_too_much_of_anything_else_that_would_be_held(string part, string start, string piece) =>
        AssertRefusedCheaply(new UserFileRefusal.TooMuchFormatting(50), Swell(part, start, piece, megabytes: 52));

    [Theory]
    [InlineData(SharedStrings, "<sst><si>", "<r><t>x</t></r>")]
    [InlineData(Sheet, "<worksheet><sheetData><row><c><is>", "<r><t>x</t></r>")]
    [InlineData(Sheet, "<worksheet><sheetData><row><c><v><![CDATA[", "<x")]
    [InlineData(Styles, "<!--", "<x")]
    public void An_endless_text_is_refused_however_it_is_cut_up(string part, string start, string piece) =>
        AssertRefusedCheaply(new UserFileRefusal.CellTooLong(null, 1000), Swell(part, start, piece, megabytes: 20));

    [Fact]
    public void An_endless_row_is_refused() => AssertRefusedCheaply(
        new UserFileRefusal.TooManyColumns(200), Swell(Sheet, "<worksheet><sheetData><row>", "<c><v>1</v></c>", megabytes: 20));

    [Fact]
    public void Endless_nesting_is_damage() =>
        AssertRefusedCheaply(new UserFileRefusal.DamagedWorkbook(), Swell(Sheet, $"<worksheet {Main}>", "<a>", megabytes: 20));

    [Fact]
    public void A_large_part_that_is_never_read_does_no_harm() =>
        AssertIsClean(List(Swell("xl/pivotCache/pivotCacheRecords1.xml", "<pivotCacheRecords>", "<r><n v='1'/></r>", megabytes: 52)));

    [Fact]
    public void An_archive_of_countless_parts_is_refused_before_its_directory_is_read() => AssertRefusedCheaply(
        new UserFileRefusal.TooManyParts(10_000),
        Change(archive => Enumerable.Range(0, 30_000).ToList().ForEach(number => archive.CreateEntry($"{number}"))));

    private static void AssertRefusedCheaply(Refusal expected, byte[] file)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefused(expected, file);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000_000);
    }

    private static byte[] Swell(string name, string start, string piece, int megabytes)
    {
        using var original = new ZipArchive(new MemoryStream(Sound));
        return Create(archive =>
        {
            CopyParts(original.Entries.Where(entry => entry.FullName != name), archive);
            using var part = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
            part.Write(Utf8(start));
            var megabyte = Utf8(string.Concat(Enumerable.Repeat(piece, ((1 << 20) / piece.Length) + 1)));
            for (var written = 0; written < megabytes; written++)
            {
                part.Write(megabyte);
            }
        });
    }

    private static byte[] Change(Action<ZipArchive> add) => Create(archive =>
    {
        using var original = new ZipArchive(new MemoryStream(Sound));
        CopyParts(original.Entries, archive);
        add(archive);
    });

    private static byte[] Create(Action<ZipArchive> fill)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            fill(archive);
        }

        return bytes.ToArray();
    }

    private static void CopyParts(IEnumerable<ZipArchiveEntry> parts, ZipArchive archive)
    {
        foreach (var part in parts)
        {
            using var copy = archive.CreateEntry(part.FullName).Open();
            part.Open().CopyTo(copy);
        }
    }

    /// <summary>In a directory entry, the unpacked size stands 22 bytes before the name (PKWARE's APPNOTE, section 4.3.12).</summary>
    private static byte[] Misstate(byte[] workbook, string part, uint size)
    {
        byte[] changed = [.. workbook];
        BinaryPrimitives.WriteUInt32LittleEndian(changed.AsSpan(changed.AsSpan().LastIndexOf(Utf8(part)) - 22), size);
        return changed;
    }
}
