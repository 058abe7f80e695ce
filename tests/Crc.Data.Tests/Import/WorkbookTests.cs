using ClosedXML.Excel;
using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

public sealed class WorkbookTests
{
    // Written by xlwt: a sheet of notes, then a title and the list, whose first date is a bare serial number.
    [Theory]
    [InlineData("people.xls")]
    [InlineData("people-1904.xls")]
    public void An_old_workbook_is_read_in_either_date_system(string name) => AssertIsClean(List(Fixture(name)));

    // 23 August 1971 is day 26,168 counted from 1900, and 1,462 days fewer from 1904.
    [Theory]
    [InlineData(false, 26_168)]
    [InlineData(true, 24_706)]
    public void Dates_and_padded_numbers_are_read_as_the_sheet_shows_them(bool from1904, int serial)
    {
        var file = Workbook(workbook =>
        {
            workbook.Use1904DateSystem = from1904;
            var sheet = workbook.AddSheet("List", Clean);
            sheet.Cell("D2").Value = serial;
            sheet.Cell("D3").SetValue(serial + 6038.5).Style.NumberFormat.Format = "dd/mm/yyyy hh:mm";
            sheet.Cell("F2").SetValue(2134).Style.NumberFormat.Format = "00000";
            sheet.Cell("A2").Value = 1;
        });

        AssertIsClean(List(file));
    }

    [Fact]
    public void The_1904_system_is_known_when_it_is_written_as_true()
    {
        var file = Workbook(workbook =>
        {
            workbook.Use1904DateSystem = true;
            workbook.AddSheet("List", Clean).Cell("D2").SetValue(24_706).Style.NumberFormat.Format = "dd/mm/yyyy";
        });

        AssertIsClean(List(Rewrite(file, xml => xml.Replace("date1904=\"1\"", "date1904=\"true\""))));
    }

    [Fact]
    public void Strict_Open_XML_is_read() => AssertIsClean(List(Rewrite(
        Workbook(workbook => workbook.AddSheet("List", Clean)),
        xml => xml.Replace("schemas.openxmlformats.org/spreadsheetml/2006/", "purl.oclc.org/ooxml/spreadsheetml/")
            .Replace("schemas.openxmlformats.org/officeDocument/2006/", "purl.oclc.org/ooxml/officeDocument/"))));

    [Fact]
    public void An_error_cell_is_a_problem_on_its_row_however_far_down_it_is()
    {
        var list = List(Workbook(workbook =>
        {
            var sheet = workbook.AddSheet("List", Clean + string.Concat(Enumerable.Repeat("\n" + CleanRows, 400)));
            sheet.Cell("D3").Value = XLError.CellReference;
            sheet.Cell("C1200").Value = XLError.NoValueAvailable;
        }));

        Assert.Equal(1203, list.Records.Count);
        Assert.Equal(
            [new(3, Field.DateOfBirth, new CellProblem.FormulaError()), new(1200, Field.Surname, new CellProblem.FormulaError())],
            list.Problems);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void A_row_tells_whether_it_is_hidden_and_what_is_merged_into_it(string flag)
    {
        var file = Workbook(workbook =>
        {
            var sheet = workbook.AddSheet("List", "Lists,,n\n North ,a,1\n,b,2\n,c,3");
            sheet.Range("A1:B1").Merge();
            sheet.Range("A2:A3").Merge();
            sheet.Row(4).Hide();
        });
        var rows = new List<Row>();

        UserFile.Open(Rewrite(file, xml => xml.Replace("hidden=\"1\"", $"hidden=\"{flag}\"")), null).Value[0].Scan(row =>
        {
            rows.Add(row);
            return true;
        });

        Assert.Equal([false, false, false, true], rows.Select(row => row.IsHidden));
        Assert.Equal(["Lists", "North", "North", ""], rows.Select(row => row.WithMergedValues()[0]));
    }

    [Fact]
    public void The_list_is_found_on_a_later_sheet_below_a_title_and_away_from_the_corner()
    {
        var list = List(Workbook(workbook =>
        {
            workbook.AddSheet("Read me", "Name,The client's name\nSex,M or F");
            workbook.AddSheet("Old", Clean).Hide();
            var sheet = workbook.AddSheet("Clients", "Clinic list\n\n" + Clean);
            sheet.Column(1).InsertColumnsBefore(2);
            sheet.Cell("ZZ1").Style.Fill.BackgroundColor = XLColor.Yellow;
        }));

        AssertIsClean(list);
        Assert.Equal(4, list.Records[0].Row);
    }

    [Fact]
    public void Two_sheets_with_a_list_are_asked_about()
    {
        var file = Workbook(workbook =>
        {
            workbook.AddSheet("Spring", Clean.Replace("Peña", "Roy"));
            workbook.AddSheet("Autumn", Clean);
        });

        Assert.Equal(["Spring", "Autumn"], Read<SheetQuestion>(file).Sheets);
        AssertIsClean(List(file, new ListChoices { File = new(Sheet: "autumn") }));
        AssertIsClean(List(file, new ListChoices { File = new(Sheet: "2") }));
        AssertRefused(
            new UserFileRefusal.NoSuchSheet("Winter", ["Spring", "Autumn"]), file, new ListChoices { File = new(Sheet: "Winter") });
    }

    [Fact]
    public void A_number_too_long_for_a_spreadsheet_is_not_taken_at_face_value()
    {
        var list = List(Workbook(workbook =>
        {
            var sheet = workbook.AddSheet("List", "surname,NHS number\nPeña,\nRoy,");
            sheet.Cell("B2").Value = 9_434_765_919;
            sheet.Cell("B3").Value = 1.23456789012345678e17;
        }));

        Assert.Equal("9434765919|", list.Values(Field.SharedNumber));
        Assert.IsType<CellProblem.RoundedNumber>(Assert.Single(list.Problems).Message);
    }
}
