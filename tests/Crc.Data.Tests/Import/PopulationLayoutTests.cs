using Crc.Analysis.Prevalence;
using Crc.Data.Import.Tables;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

/// <summary>Every table here is of 850,000 people.</summary>
public sealed class PopulationLayoutTests
{
    [Theory]
    [InlineData("850,000", 1)]
    [InlineData("population|850,000", 1)]
    [InlineData("area,population|North,500,000|South,350,000", 2)]
    [InlineData("area\tpopulation|North\t500.000|South\t350.000", 2)]
    [InlineData("area;population|North;5,00,000|South;3,50,000", 2)]
    [InlineData("area,population|Ruritania,850000|North,412345|South,437655", 2)]
    [InlineData("Code,Area,Population|K0,Ruritania,850000|K1,North,412345|K2,South,437655", 2)]
    [InlineData("Code,Area,Population|K1,North,412345|K2,South,437655|K0,Total,850100", 2)]
    [InlineData("area,population|Ruritania,850000|North,412345|Hill,200111|Vale,212234|South,437655|Port,400003|Lake,37652", 4)]
    [InlineData("area,population|Hill,200111|Vale,212234|North,412345|Port,400003|Lake,37652|South,437655|Ruritania,850000", 4)]
    [InlineData("Region,District,Population|North,Hill,200111|,Vale,212234|North Total,,412345|South,Port,400003|,Lake,37652|"
        + "South Total,,437655|Grand Total,,850000", 4)]
    [InlineData("age,population|0-14,150000|15-64,500000|65+,200000|80+,50000|65-79,150000|18+,660000", 4)]
    [InlineData("District,0-14,15-64,65+,All ages|North,80000,250000,82345,412345|South,70000,250000,117655,437655", 6)]
    [InlineData("District,Total,0-14,65+|North,412345,80000,82345|South,437655,70000,117655", 2)]
    [InlineData("District,Male 0-49,Male 50+,Female 0-49,Female 50+|North,300000,120000,290000,140000", 4)]
    [InlineData(",Men,,,Women,,|District,0-49,50+,Total,0-49,50+,Total|North,300000,120000,420000,290000,140000,430000", 4)]
    [InlineData("Age,Sex,,|,Males,Females,Persons|0-49,300000,290000,590000|50+,120000,140000,260000|Total,420000,430000,850000", 4)]
    [InlineData("freq,unit,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG|A,NR,F,TOTAL,XX,2024,430001,|A,NR,F,Y_LT50,XX,2024,290001,|"
        + "A,NR,F,Y_GE50,XX,2024,140000,p|A,NR,M,TOTAL,XX,2024,419999,|A,NR,M,Y_LT50,XX,2024,299999,|A,NR,M,Y_GE50,XX,2024,120000,|"
        + "A,NR,T,TOTAL,XX,2024,850000,|A,NR,T,Y_LT50,XX,2024,590000,|A,NR,T,Y_GE50,XX,2024,260000,", 4)]
    [InlineData("sex,age,population|Both sexes,0-49,590000|Both sexes,50+,260000", 2)]
    public void Everybody_is_counted_once(string text, int groups)
    {
        var population = Read(text);

        Assert.Equal(850_000, population.Total());
        Assert.Equal(groups, population.Groups.Count);
    }

    [Fact]
    public void Among_thousands_of_areas_none_is_taken_for_a_total_by_chance()
    {
        var random = new Random(3);
        int[] people = [.. Enumerable.Range(0, 8000).Select(_ => (int)Math.Exp(5 + (5 * random.NextDouble())))];

        Assert.Equal(people.Sum(), Read("area,population" + string.Concat(people.Select((count, area) => $"|a{area},{count}"))).Total());
    }

    [Fact]
    public void What_would_miscount_is_refused()
    {
        AssertSays(new PopulationFileRefusal.SeveralPeriods("year"), Refuse("year,area,population|2023,North,410000|2024,North,412345"));
        AssertSays(new PopulationFileRefusal.Scaled("Population (thousands)"), Refuse("area,Population (thousands)|North,412|South,438"));
        AssertSays(new PopulationFileRefusal.RepeatedGroup(3), Refuse("area,population|Béni,412345|BENI,437655"));
        Assert.NotNull(Refuse("area population|North 412 345|South 437 655"));
    }

    private static Analysis.Refusal? Refuse(string text) => PopulationTableReader.Read(Utf8(text.Replace('|', '\n')), new()).Refusal;

    private static PopulationTable Read(string text)
    {
        var reading = PopulationTableReader.Read(Utf8(text.Replace('|', '\n')), new());
        Assert.Null(reading.Refusal);
        return reading.Value.Table;
    }
}
