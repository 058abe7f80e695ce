using Crc.Analysis.SingleList;
using Crc.Analysis.Tables;
using Crc.Data.Import.Tables;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

public sealed class CountTableTests
{
    [Theory]
    [InlineData("A,B,count|1,0,3|0,1,2|1,1,1")]
    [InlineData("Overlaps in 2025||A;B;Freq|1;0;3,0|0;1;2|1;1;1|0;0;|Total;;6")]
    [InlineData("A,B,w,r|1,1,1,1|2,1,1,2|1,2,1,3|2,2,0,0")]
    [InlineData("A,B,weight|1,2,3|2,1,2|1,1,1|2,2,.")]
    [InlineData("n,A,B|3,Yes,no|2,NO,yes|1,yes,yes|?,no,no")]
    [InlineData("A,B,Anzahl|ja,nein,3|nein,ja,2|ja,ja,1")]
    [InlineData("A,B,seen|x,,3|,x,2|x,x,1")]
    [InlineData("\"\",A,B,Freq|1,FALSE,FALSE,NA|2,TRUE,FALSE,3|3,FALSE,TRUE,2|4,TRUE,TRUE,1")]
    [InlineData("A,B,count|1,0,2|0,1,2|1,1,1|1,0,1|0,0,0")]
    [InlineData("A,B|1,0|1,0|0,1|1,1|0,1|1,0")]
    [InlineData("id,A,B|p1,1,0|p2,1,0|p3,0,1|p4,1,1|p5,0,1|p6,1,0")]
    public void Every_coding_gives_the_same_table(string text)
    {
        var table = Table(text);

        Assert.Equal(["A", "B"], table.Lists);
        Assert.Empty(table.Variables);
        Assert.Equal([0, 3, 2, 1], Assert.Single(table.Strata).Counts);
    }

    [Theory]
    [InlineData("N,W,count|1,0,3|0,1,2|1,1,1", "N W")]
    [InlineData("2024,2025,count|1,0,3|0,1,2|1,1,1", "2024 2025")]
    [InlineData("X,Y,N|1,0,3|0,1,2|1,1,1", "X Y")]
    [InlineData("Y,N,R|1,0,0|0,1,1|1,1,0|1,1,0", "Y N R")]
    [InlineData("GP,B,C,count|1,0,0,3|0,1,0,2|1,1,0,1", "GP B C")]
    public void A_list_may_have_any_name(string text, string lists) => Assert.Equal(lists, string.Join(' ', Table(text).Lists));

    [Theory]
    [InlineData("1.234")]
    [InlineData("1,234")]
    [InlineData("1\u00A0234")]
    [InlineData("1.234E+03")]
    public void Thousands_may_be_marked_in_any_way(string count) =>
        Assert.Equal(1234, Table($"A;B;count|1;0;{count}|0;1;2|1;1;1").Count(1));

    [Fact]
    public void Stratum_columns_are_kept_even_when_coded_like_lists()
    {
        var table = Table("A,B,sex,town,count|1,0,1,Varzi,3|0,1,1,varzi,2|1,1,2,,1");

        Assert.Equal(["sex", "town"], table.Variables);
        Assert.Equal(
            ["1 Varzi: 0 3 2 0", "2 unknown: 0 0 0 1"],
            table.Strata.Select(s => $"{string.Join(' ', s.Levels)}: {string.Join(' ', s.Counts)}"));
        Assert.Equal(["urban"], CaptureTableReader.Read(Lines("A,B,urban,count|1,0,1,3|0,1,0,2"), new(), ["Urban"]).Value.Table.Variables);
    }

    [Fact]
    public void A_table_is_read_from_a_workbook()
    {
        var file = Workbook(book => book.AddSheet("Table", "Title\nA,B,count\n1,0,3\n0,1,2\n1,1,1"));
        Assert.Equal(6, CaptureTableReader.Read(file, new()).Value.Table.Observed);
    }

    [Theory]
    [InlineData("A,B,count|1,0,3|0,1,-2", "Row 3 has \"-2\" in column \"count\", which is negative")]
    [InlineData("A,B,count|1,0,3|0,1,2.5", "not a whole number")]
    [InlineData("A,B,count|1,0,3|0,1,<5", "not a number")]
    [InlineData("A,B,count|1,0,3.000|0,1,2.000", "thousands or have three decimals")]
    [InlineData("A,B,count|1,0,3|0,1,", "Row 3 has no count")]
    [InlineData("A,B,count|1,0,1,234|0,1,2", "Row 2 has more cells")]
    [InlineData("A,B,count|1,0,3|0,1,2|0,0,40", "Row 4 counts people who are on none")]
    [InlineData("A,B,count|2,1,3|1,2,2|2,2,1", "1 must mean present")]
    [InlineData("A,B,C,count|1,0,0,3|0,1,l,2|1,1,1,1", "Row 3 has \"l\" in column \"C\"")]
    [InlineData("A,B,C,count|1,0,0,3|0,1,2,2|1,1,1,1", "Row 3 has \"2\" in column \"C\"")]
    [InlineData("A,B,C,count|1,0,0,3|0,1,,2|1,1,1,1", "Row 3 has a blank in column \"C\"")]
    [InlineData("A,B,seen|1,0,30|0,1,20|1,0,10", "not clear what column \"seen\" holds")]
    [InlineData("A,B,count|1,0,|0,1,|1,1,", "no column gives the number of people")]
    [InlineData("A,A,count|1,0,3|0,1,2", "Two columns are headed")]
    [InlineData("1,0,3|0,1,2|1,1,1", "no column headings")]
    [InlineData("A,count|1,3", "at least two lists")]
    [InlineData("A,B,count|1,0,0", "counts nobody")]
    [InlineData("A,B,C,D,E,F,G,H,I,J,K,L,M,count|1,0,0,0,0,0,0,0,0,0,0,0,1,3", "limit of 12")]
    public void A_faulty_table_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, CaptureTableReader.Read(Lines(text), new()).Refusal?.Untyped);

    [Fact]
    public void Too_many_strata_are_refused()
    {
        var rows = string.Concat(Enumerable.Range(0, 201).Select(area => $"|1,0,a{area},1"));
        Assert.Contains("200 strata", CaptureTableReader.Read(Lines("A,B,area,count" + rows), new()).Refusal?.Untyped);
    }

    [Theory]
    [InlineData("age,sex,population|15-49,M,1200|50+,M,800|15-49,F,1100|50+,F,900|Total,,4000")]
    [InlineData("Residenti al 1° gennaio||Età;Maschi;Femmine;Totale|15-49;1.200;1.100;2.300|50+;800;900;1.700|Totale;2.000;2.000;4.000")]
    [InlineData("Age group,M,F|15-49,1200,1100|50+,800,900|All ages,2000,2000")]
    [InlineData("Alter,Geschlecht,2025|15-49,M,1200|50+,M,800|15-49,F,1100|15-49,Insgesamt,2300|50+,F,900")]
    public void A_population_is_read_long_or_wide_without_its_sums(string text)
    {
        var population = PopulationTableReader.Read(Lines(text), new());

        Assert.Null(population.Refusal);
        Assert.Equal(["age", "sex"], population.Value.Table.Variables);
        Assert.Equal(
            ["15-49 M 1200", "50+ M 800", "15-49 F 1100", "50+ F 900"],
            population.Value.Table.Groups.Select(group => $"{string.Join(' ', group.Levels)} {group.People}"));
    }

    [Theory]
    [InlineData("age,population|15-49,1200|15-49,800", "Row 3 repeats")]
    [InlineData("age,population|15-49,1200|50+,", "Row 3 has an empty cell")]
    [InlineData("age,urban,rural|15-49,1200,300", "not clear which column")]
    public void A_faulty_population_is_refused(string text, string cause) =>
        Assert.Contains(cause, PopulationTableReader.Read(Lines(text), new()).Refusal?.Untyped);

    [Theory]
    [InlineData("contacts,count|2,1|1,3|0,")]
    [InlineData("id,contacts|a,1|b,2|c,1|d,1")]
    public void Contacts_are_read_as_frequencies_or_by_person(string text) =>
        Assert.Equal([new ContactFrequency(1, 3), new(2, 1)], ContactTableReader.Read(Lines(text), new()).Value.Table);

    [Theory]
    [InlineData("contacts,count|0,5|1,3", "Row 2 needs a number of contacts")]
    [InlineData("contacts,users|1,30|2,5", "one headed \"count\"")]
    public void Faulty_contacts_are_refused(string text, string cause) =>
        Assert.Contains(cause, ContactTableReader.Read(Lines(text), new()).Refusal?.Untyped);

    private static byte[] Lines(string text) => Utf8(text.Replace('|', '\n'));

    private static CaptureTable Table(string text)
    {
        var reading = CaptureTableReader.Read(Lines(text), new());
        Assert.Null(reading.Refusal);
        return reading.Value.Table;
    }
}
