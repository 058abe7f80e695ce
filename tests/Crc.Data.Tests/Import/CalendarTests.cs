using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

// The fixed points are days that history records in both calendars: 22 Bahman 1357 is 11 February 1979, Ramadan 1420 began on
// 9 December 1999, Ginbot 20 of 1983 is 28 May 1991, and Ethiopia's year 2000 began on 12 September 2007.
public sealed class CalendarTests
{
    [Theory]
    [InlineData("dob", "26/12/2547|29/02/2539|1990-05-21", "2004-12-26|1996-02-29|1990-05-21", nameof(DateSystem.Buddhist))]
    [InlineData("dob", "26 ธ.ค. 2547|5 มีนาคม 2530", "2004-12-26|1987-03-05", nameof(DateSystem.Buddhist))]
    [InlineData("year of birth", "2530", "1987-00-00", nameof(DateSystem.Buddhist))]
    [InlineData("dob", "۱۳۵۷/۱۱/۲۲|1359/06/31", "1979-02-11|1980-09-22", nameof(DateSystem.SolarHijri))]
    [InlineData("dob", "22 بهمن 1357", "1979-02-11", nameof(DateSystem.SolarHijri))]
    [InlineData("تاریخ تولد", "1357/11/22|1990-05-21", "1979-02-11|1990-05-21", nameof(DateSystem.SolarHijri))]
    [InlineData("dob", "1420/09/01|1421/01/01", "1999-12-09|2000-04-06", nameof(DateSystem.LunarHijri))]
    [InlineData("dob (E.C.)", "20/09/1983|01/01/2000|06/13/1999", "1991-05-28|2007-09-12|2007-09-11", nameof(DateSystem.Ethiopian))]
    [InlineData("dob", "1999-13-06|1999-13-05|2000-02-30", "2007-09-11|2007-09-10|2007-11-10", nameof(DateSystem.Ethiopian))]
    [InlineData("dob", "20 Ginbot 1983", "1991-05-28", nameof(DateSystem.Ethiopian))]
    [InlineData("dob", "民國69年5月21日|088/09/21", "1980-05-21|1999-09-21", nameof(DateSystem.Minguo))]
    [InlineData("dob", "-3653|31|7305|22000", "1949-12-31|1960-02-01|1980-01-01|2020-03-26", nameof(DateSystem.DaysFrom1960))]
    public void A_calendar_that_the_column_shows_is_converted_and_noted(string heading, string cells, string expected, string system)
    {
        var list = List(WithColumn(heading, cells));

        Assert.Equal(expected, list.Values(Field.DateOfBirth));
        Assert.Empty(list.Problems);
        Assert.Contains(new ReadingNote.DatesConverted(heading, Enum.Parse<DateSystem>(system)), list.Notes);
    }

    [Theory]
    [InlineData("surname,dob\nRoy,1357/11/22", "SolarHijri LunarHijri", "1979-02-11")]
    [InlineData("surname,dob\nበቀለ,20/09/1983", "Ethiopian Gregorian", "1991-05-28")]
    [InlineData("surname,dob\nศรีสุข,26/12/47", "Buddhist Gregorian", "2004-12-26")]
    [InlineData(
        "surname,dob\nRoy,7305\nRey,1979\nRay,14610", "DaysFrom1960 SpreadsheetDays DaysFrom1970", "1980-01-01|1965-06-02|2000-01-01")]
    [InlineData("surname,dob\nRoy,-365\nRey,3652", "DaysFrom1970 DaysFrom1960", "1969-01-01|1980-01-01")]
    public void A_calendar_that_the_column_leaves_open_is_asked(string file, string possible, string inTheFirst)
    {
        var systems = possible.Split(' ').Select(Enum.Parse<DateSystem>).ToList();
        var choices = new ListChoices { DateOrders = { [Field.DateOfBirth] = DateOrder.Dmy } };

        Assert.Equal(systems.Order(), Read<DateSystemQuestion>(Utf8(file)).Readings.Keys);
        Assert.Equal(inTheFirst, List(file, choices.WithDatesIn(systems[0])).Values(Field.DateOfBirth));
    }

    [Theory]
    [InlineData("surname,dob,date\nRoy,7305,23742", "1980-01-01", "2025-01-01")]
    [InlineData("surname,dob,date\nRoy,18264,45658", "1950-01-01", "2025-01-01")]
    public void Dates_of_contact_settle_how_days_are_numbered(string file, string born, string seen) =>
        Assert.Equal((born, seen), (List(file).Values(Field.DateOfBirth), List(file).Values(Field.EventDate)));

    [Theory]
    [InlineData("1380-05-21")]
    [InlineData("2534-05-21")]
    [InlineData("1985-13-02")]
    public void One_odd_date_among_Gregorian_ones_is_a_slip(string slip) =>
        Assert.Equal(2, Assert.Single(List(WithColumn("dob", $"{slip}|1980-05-21|1975-11-28")).Problems).Row);

    [Fact]
    public void Gregorian_dates_beside_Ethiopian_names_raise_no_question() =>
        Assert.Empty(List("surname,dob\nበቀለ,1983-09-20\nከበደ,1990-01-31").Notes);

    [Fact]
    public void Bikram_Sambat_is_refused_rather_than_half_read() => AssertRefused(
        new ListLayoutRefusal.DatesInTheFuture("dob"), WithColumn("dob", "2045-03-32|2051-10-02|2038-01-15|2022-07-09"));

    [Theory]
    [InlineData("1980-05-20T21:00:00.000Z|1979-12-31T22:00:00Z", "1980-05-21|1980-01-01")]
    [InlineData("1980-05-20T23:00:00Z|1980-01-10T00:00:00Z", "1980-05-21|1980-01-10")]
    [InlineData("1980-05-20 18:30:00|1981-05-20 18:30:00|1982-05-20 18:30:00", "1980-05-21|1981-05-21|1982-05-21")]
    [InlineData("1980-05-20T12:00:00Z|1980-01-10T11:00:00Z", "1980-05-21|1980-01-11")]
    [InlineData("1980-05-21T05:00:00Z|1980-01-10T06:00:00Z", "1980-05-21|1980-01-10")]
    [InlineData("1980-05-21T12:00:00Z|1980-01-10T12:00:00Z", "1980-05-21|1980-01-10")]
    [InlineData("1980-05-21T21:00:00+03:00|1980-01-10T21:00:00+03:00", "1980-05-21|1980-01-10")]
    [InlineData("1980-05-21T21:00:00Z|1980-01-10T14:37:12Z", "1980-05-21|1980-01-10")]
    public void Only_local_midnight_in_UTC_moves_to_the_next_day(string cells, string expected) =>
        Assert.Equal(expected, List(WithColumn("dob", cells)).Values(Field.DateOfBirth));

    [Fact]
    public void An_evening_clinic_keeps_its_day() => Assert.Equal(
        "2025-03-04|2025-03-05|2025-03-06",
        List(WithColumn("visit date", "2025-03-04 19:00|2025-03-05 19:30|2025-03-06 19:00")).Values(Field.EventDate));
}
