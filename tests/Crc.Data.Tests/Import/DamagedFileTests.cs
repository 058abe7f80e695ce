using System.IO.Compression;
using System.Text;
using Crc.Analysis;
using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Tables;
using CsCheck;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

public sealed class DamagedFileTests
{
    private const string SheetPart = "xl/worksheets/sheet1.xml";

    private const string Varied = """
        Name;Day;Month;Year;Age;Sexo;CAP;NHS no;Date;Diag1;Diag2
        Peña, Inés;23;ago;71;54;M;2134;943 476 5919;04/03/25 10:15;303,9;F10
        Jan van der Berg;4;3;1988;37.5;H;40210;9.4E+09;25 Dec 2025;F11 F12;
        """;

    private static readonly Gen<byte> Bytes = Gen.OneOf(Gen.Byte, Gen.Char["0123456789,;\"\n\r\t -/.:<>=#e"].Select(mark => (byte)mark));
    private static readonly Gen<(double Place, int Kind, byte Value)[]> Damage =
        Gen.Select(Gen.Double.Unit, Gen.Int[0, 9], Bytes).Array[1, 8];

    [Theory]
    [InlineData("csv")]
    [InlineData("varied")]
    [InlineData("utf-16")]
    [InlineData("table")]
    [InlineData("xls")]
    [InlineData("xlsx")]
    [InlineData("sheet inside xlsx")]
    public void No_reader_throws_on_damaged_bytes(string kind)
    {
        var workbook = Workbook(book => book.AddSheet("List", Clean));
        var original = kind switch
        {
            "csv" => Utf8(Clean),
            "varied" => Encode(Varied, "windows-1252"),
            "utf-16" => Encoding.Unicode.GetBytes("\uFEFF" + Clean),
            "table" => Utf8("A,B,sex,contacts,w,count\n1,1,M,1,1,5\n1,2,M,2,1,1.200\n2,1,F,3,1,7\n2,2,F,4,0,"),
            "xls" => Fixture("people.xls"),
            "xlsx" => workbook,
            _ => PartOf(workbook),
        };

        var random = new PCG(1, 2026);
        var outcomes = new HashSet<bool>();
        for (var sample = 0; sample < 600; sample++)
        {
            var damaged = Apply(Damage.Generate(random, null, out _), original);
            var file = kind == "sheet inside xlsx" ? WithPart(workbook, part => part.Write(damaged)) : damaged;
            outcomes.Add(Attempt(file).IsRefused && CaptureTableReader.Read(file, new()).IsRefused);
            PopulationTableReader.Read(file, new());
            ContactTableReader.Read(file, new());
        }

        // Otherwise the damage was too light, or too heavy, to test much.
        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void Each_limit_is_named()
    {
        AssertRefused(new UserFileRefusal.TooLarge(100), new byte[FileLimits.MaxBytes + 1]);
        AssertRefused(new UserFileRefusal.TooManyColumns(200), Utf8("surname" + string.Concat(Enumerable.Repeat(",x", 200)) + "\nRoy"));
        AssertRefused(new UserFileRefusal.CellTooLong(2, 1000), Utf8("surname,note\nRoy," + new string('x', 1001)));
        AssertRefused(new UserFileRefusal.TooManyRows(2_000_000), Utf8("surname\n" + string.Concat(Enumerable.Repeat("R\n", 2_000_001))));
        Assert.Single(List("surname" + string.Concat(Enumerable.Repeat(",x", 199)) + "\nRoy," + new string('x', 1000)).Records);
    }

    [Theory]
    [InlineData("x")]
    [InlineData(",")]
    [InlineData(",\"\n\"")]
    public void An_endless_row_is_refused_in_little_memory(string piece) => AssertRefusedCheaply(
        Utf8("surname,sex\nRoy" + new StringBuilder().Insert(0, piece, 40_000_000 / piece.Length)),
        new UserFileRefusal.EndlessRow(2, 200, 1000));

    [Fact]
    public void A_workbook_with_an_endless_cell_is_refused_in_little_memory() =>
        AssertRefusedCheaply(Inflated(megabytes: 50), new UserFileRefusal.CellTooLong(null, 1000));

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused_in_little_memory() =>
        AssertRefusedCheaply(Inflated(megabytes: 1025), new UserFileRefusal.TooLargeUnpacked(1));

    [Fact]
    public void A_workbook_with_a_value_far_to_the_right_is_refused() =>
        AssertRefused(new UserFileRefusal.TooManyColumns(200), Workbook(book => book.AddSheet("List", Clean).Cell("XFD2").Value = "x"));

    [Fact]
    public void An_old_workbook_that_claims_millions_of_rows_is_refused_without_walking_them()
    {
        // This lengthens a record by one byte, so that what follows is taken for a row with a huge number.
        var file = Fixture("people.xls");
        file[2050]++;
        var before = GC.GetAllocatedBytesForCurrentThread();

        AssertRefused(new UserFileRefusal.TooManyRows(2_000_000), file, new ListChoices { File = new(Sheet: "Notes") });
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000_000);
    }

    private static void AssertRefusedCheaply(byte[] file, Refusal limit)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefused(limit, file);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 80_000_000);
    }

    private static byte[] Inflated(int megabytes) => WithPart(Workbook(book => book.AddSheet("List", Clean)), part =>
    {
        part.Write("<worksheet><sheetData><row><c t=\"inlineStr\"><is><t>"u8);
        var megabyte = Utf8(new string('x', 1 << 20));
        for (var written = 0; written < megabytes; written++)
        {
            part.Write(megabyte);
        }
    });

    private static byte[] Apply((double Place, int Kind, byte Value)[] damage, byte[] original)
    {
        var bytes = original.ToList();
        foreach (var (place, kind, value) in damage)
        {
            var at = (int)(place * bytes.Count);
            var removed = kind switch { 0 => bytes.Count - at, <= 2 => 0, _ => Math.Min(1, bytes.Count - at) };
            bytes.RemoveRange(at, removed);
            bytes.InsertRange(at, kind is 0 or 3 ? [] : [value]);
        }

        return [.. bytes];
    }

    private static byte[] PartOf(byte[] workbook)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        using var part = new MemoryStream();
        archive.GetEntry(SheetPart)!.Open().CopyTo(part);
        return part.ToArray();
    }

    private static byte[] WithPart(byte[] workbook, Action<Stream> write)
    {
        using var original = new ZipArchive(new MemoryStream(workbook));
        using var bytes = new MemoryStream();
        using (var copy = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in original.Entries)
            {
                using var part = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                (entry.FullName == SheetPart ? write : entry.Open().CopyTo)(part);
            }
        }

        return bytes.ToArray();
    }
}
