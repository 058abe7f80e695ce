using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;
using CsCheck;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

public sealed class DateTests
{
    [Theory]
    [InlineData("1971-08-23|1971/8/23|1971.08.23|19710823|19710823.0|1971 Aug 23")]
    [InlineData("23/08/1971|23.8.1971|23-08-1971|23. 8. 1971|23 08 1971|23/08/71|19710823")]
    [InlineData("08/23/1971|8/23/71|8/23/1971 12:00:00 AM")]
    [InlineData("23081971|23/08/1971 10.15.00|Mon 23 Aug 1971 9:30 p.m.")]
    [InlineData("١٩٧١/٠٨/٢٣|۱۹۷۱-۰۸-۲۳|२३/०८/१९७१|২৩.০৮.১৯৭১|๒๓/๐๘/๑๙๗๑|၂၃-၀၈-၁၉၇၁")]
    [InlineData("1971年8月23日|1971년 8월 23일|昭和46年8月23日|S46.8.23|23.08.1971 г.|23 августа 1971|23 Ağustos 1971|23 Agustus 1971")]
    [InlineData("Mon Aug 23 1971 00:00:00 GMT+0300 (East Africa Time)|Mon Aug 23 00:00:00 EAT 1971")]
    [InlineData("26168|26168.75|26168,5")]
    [InlineData("1971-08-23T00:00:00|1971-08-23 23:59:59.999|1971-08-23T22:00:00Z")]
    [InlineData("1971-08-23T00:00:00+02:00|19710823101500|23AUG1971:00:00:00")]
    [InlineData("23 August 1971|Aug 23, 1971|23-Aug-71|23rd Aug. 1971|Monday, 23 August 1971|23AUG1971")]
    [InlineData("23 agosto 1971|23 août 1971|23 de agosto de 1971|23. August 1971|23 augustus 1971|martes 23 ago 1971")]
    public void Every_way_of_writing_a_date_gives_the_same_day(string cells) =>
        Assert.All(List(WithColumn("dob", cells)).Records, record => Assert.Equal(new DateOnly(1971, 8, 23), record.DateOfBirth));

    [Theory]
    [InlineData("04/03/1988|25/12/1991", "1988-03-04|1991-12-25")]
    [InlineData("04/03/1988|12/25/1991", "1988-04-03|1991-12-25")]
    [InlineData("04/04/1988|1991-12-05", "1988-04-04|1991-12-05")]
    [InlineData("88-03-04|05-12-11", "1988-03-04|2005-12-11")]
    [InlineData("230871|40388|301259", "1971-08-23|1988-03-04|1959-12-30")]
    [InlineData("23081971|4031988", "1971-08-23|1988-03-04")]
    [InlineData("14/06/26|30/06/26|01/01/41", "2026-06-14|1926-06-30|1941-01-01")]
    public void One_row_settles_the_order_for_the_whole_column(string cells, string expected) =>
        Assert.Equal(expected, List(WithColumn("dob", cells)).Values(Field.DateOfBirth));

    [Theory]
    [InlineData("04/03/1988|01.02.1975", "Dmy Mdy")]
    [InlineData("04/03/1988|1991-12-25|25 Dec 1991", "Dmy Mdy")]
    [InlineData("04/03/1988|31/11/1978x|45/13/1980", "Dmy Mdy")]
    [InlineData("25/12/1991|12/25/1991|04/03/1988", "Dmy Mdy")]
    [InlineData("25-06-07|13-02-04", "Dmy Ymd")]
    public void An_order_that_no_row_settles_is_asked(string cells, string orders) =>
        Assert.Equal(orders, string.Join(' ', Read<DateOrderQuestion>(WithColumn("dob", cells)).Readings.Keys));

    [Fact]
    public void The_user_the_heading_or_the_other_dates_can_settle_the_order()
    {
        var monthFirst = new ListChoices { DateOrders = { [Field.DateOfBirth] = DateOrder.Mdy } };
        Assert.Equal("1988-04-03", List(WithColumn("dob", "04/03/1988"), monthFirst).Values(Field.DateOfBirth));
        Assert.Equal(new ReadingNote.DatesFitAnotherOrder("dob"), Assert.Single(List(WithColumn("dob", "25/03/1988"), monthFirst).Notes));
        Assert.Equal("1988-03-04", List(WithColumn("Data di nascita (gg/mm/aaaa)", "04/03/1988")).Values(Field.DateOfBirth));
        Assert.Equal("2025-03-04", List("dob,date\n25/12/1991,04/03/2025").Values(Field.EventDate));
    }

    [Fact]
    public void One_slip_among_many_is_a_problem_and_not_a_question()
    {
        var list = List(WithColumn("dob", string.Join('|', Enumerable.Range(13, 12).Select(day => $"{day}/03/1988")) + "|03/25/1988"));
        Assert.Equal(14, Assert.Single(list.Problems).Row);
    }

    [Theory]
    [InlineData("31/11/1978", 1978_11_31, typeof(CellProblem.NoSuchDate))]
    [InlineData("19409716", 1940_97_16, typeof(CellProblem.NoSuchDate))]
    [InlineData("1965-09-00", 1965_09_00, typeof(CellProblem.IncompleteDate))]
    [InlineData("1968", 1968_00_00, typeof(CellProblem.IncompleteDate))]
    [InlineData("1680-05-13", 1680_05_13, typeof(CellProblem.DateTooEarly))]
    [InlineData("2093-05-08", 2093_05_08, typeof(CellProblem.DateInFuture))]
    [InlineData("about 40", null, typeof(CellProblem.NotADate))]
    [InlineData("40", null, typeof(CellProblem.NotADate))]
    [InlineData("#####", null, typeof(CellProblem.NotADate))]
    public void A_faulty_date_is_a_problem_and_keeps_its_digits(string cell, int? digits, Type cause)
    {
        var list = List(WithColumn("dob", cell + "|28/11/1975"));

        Assert.Equal((null, digits), (list.Records[0].DateOfBirth, list.Records[0].ImpossibleDateOfBirth));
        Assert.IsType(cause, Assert.Single(list.Problems).Message);
    }

    [Theory]
    [InlineData("year of birth", "1979", null)]
    [InlineData("dob", "1979.0", null)]
    [InlineData("dob", "1979-04", 4)]
    [InlineData("dob", "04/1979", 4)]
    [InlineData("dob", "April 1979", 4)]
    public void A_column_of_birth_years_is_noted_and_its_rows_are_sound(string heading, string cell, int? month)
    {
        var list = List(WithColumn(heading, cell));

        Assert.Equal((null, 1979, month), (list.Records[0].DateOfBirth, list.Records[0].BirthYear, list.Records[0].BirthMonth));
        Assert.Empty(list.Problems);
        Assert.Equal(new ReadingNote.PartialBirthDates(heading), Assert.Single(list.Notes));
    }

    [Fact]
    public void Words_and_placeholders_for_missing_are_missing_without_a_problem()
    {
        var list = List(WithColumn(
            "dob",
            "|N/A|NULL|?|-|unknown|Non noto|inconnu|NSP|ne sait pas|unbekannt|#N/A"
                + "|1900-01-01|01/01/1900|30/12/1899|00/00/0000|0|99999999"));

        Assert.Equal("", list.Values(Field.DateOfBirth).Trim('|'));
        Assert.Empty(list.Problems);
    }

    [Fact]
    public void Dates_that_a_spreadsheet_has_half_converted_bring_a_warning() => Assert.Equal(
        new ReadingNote.DatesHalfConverted("dob"),
        Assert.Single(List(WithColumn("dob", "1988-04-03|1975-01-02|1960-11-12|1991-06-07|25/12/1991")).Notes));

    [Theory]
    [InlineData("dd/MM/yyyy")]
    [InlineData("M/d/yyyy")]
    [InlineData("d.M.yy")]
    [InlineData("yy-MM-dd")]
    [InlineData("ddMMyy")]
    [InlineData("MMddyyyy")]
    [InlineData("yyyyMMdd")]
    [InlineData("d MMM yy")]
    public void A_column_is_read_right_or_asked_about_but_never_misread(string format)
    {
        var days =
            Gen.Int[new DateOnly(1930, 1, 1).DayNumber, new DateOnly(2025, 12, 31).DayNumber].Select(DateOnly.FromDayNumber).Array[1, 4];
        var random = new PCG(1, 2026);
        var read = 0;
        for (var sample = 0; sample < 300; sample++)
        {
            var dates = days.Generate(random, null, out _);
            var cells = string.Join('|', dates.Select(date => date.ToString(format, CultureInfo.InvariantCulture)));
            if (Attempt(WithColumn("dob", cells)).Value is PersonList list)
            {
                Assert.Equal(dates.Cast<DateOnly?>(), list.Records.Select(record => record.DateOfBirth));
                read++;
            }
        }

        Assert.InRange(read, 150, 300);
    }
}
