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
