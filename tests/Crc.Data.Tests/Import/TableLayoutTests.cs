using Crc.Analysis;
using Crc.Analysis.Tables;
using Crc.Data.Import.Tables;
using Crc.Data.Import.Values;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

/// <summary>
/// One study in many layouts. Police only, clinic only and both are 83, 52 and 19 men and 37, 33 and 12 women: 120, 85 and 31 in all.
/// </summary>
public sealed class TableLayoutTests
{
    private const string Headings = "sex,Police,Clinic,count";
    private const string Men = "Male,1,0,83¶Male,0,1,52¶Male,1,1,19";
    private const string Women = "Female,1,0,37¶Female,0,1,33¶Female,1,1,12";

    private static readonly Dictionary<string, Refusal> Refusals = new()
    {
        [$"{Headings}¶{Men}¶{Women}¶Both sexes,1,0,125"] = new CountTableRefusal.WrongTotal(8, "Both sexes", 125, 120),
        ["sex,age,A,B,count¶M,All,1,0,9¶F,All,1,0,5¶All,young,1,0,8¶All,old,1,0,6"] = new CountTableRefusal.TwoBreakdowns(2, 4),
        ["sex,A,B,count¶,1,0,8¶M,0,1,5¶,1,1,2¶,1,0,7¶F,0,1,6¶,1,1,3"] = new CountTableRefusal.BlankLabels(2, "sex"),
        ["Police,Clinic,Police and Clinic¶151,116,31"] = new CaptureFileRefusal.MayBeListSizes("Police"),
        ["A only,B only,A and B,A and Q¶12,8,3,4"] = new CaptureFileRefusal.UnclearCombination("A and Q", ["A", "B"]),
        ["A only,B only,Both,Total¶12,8,3,24"] = new CountTableRefusal.WrongTotal(2, "Total", 24, 23),
        ["A,B,Hill,Vale¶1,0,83,37¶0,1,52,33¶1,1,19,12"] = new CaptureFileRefusal.SeveralCountColumns(["Hill", "Vale"]),
        ["A,B,Men,Women,Total¶1,0,83,37,120¶0,1,52,33,86"] = new CountTableRefusal.WrongTotal(3, "Total", 86, 85),
        ["A,B,seen¶1,0,83¶0,1,52¶1,1,<5"] = new CountCellRefusal.NotACount(4, "seen", "<5", CountFault.NotANumber),
        ["A only,B only,A and B¶12,8,<5"] = new CountCellRefusal.NotACount(2, "A and B", "<5", CountFault.NotANumber),
        ["A,B,Men,Women¶1,0,83,<5¶0,1,52,<5¶1,1,19,0"] = new CountCellRefusal.NotACount(2, "Women", "<5", CountFault.NotANumber),
        ["F1,F2,count¶NaN,1,30¶1,0,20¶0,1,9¶1,1,4"] = new CaptureFileRefusal.UnclearPresence(2, "F1", "NaN"),
        ["A only,B only,Both¶83,52,19¶37,33,12¶120,85,31"] = new CaptureFileRefusal.UnlabelledTotal(4),
        ["id,A,B,n¶p,1,0,4¶q,1,0,7¶r,0,1,3¶s,1,1,9"] = new CaptureFileRefusal.UnclearColumn("n"),
    };

    public static TheoryData<string> Ambiguous => [.. Refusals.Keys];

    [Theory]
    [InlineData($"{Headings}¶{Men}¶{Women}¶Both sexes,1,0,120¶Both sexes,0,1,85¶Both sexes,1,1,31")]
    [InlineData($"{Headings}¶Yhteensä,1,0,120¶Yhteensä,0,1,85¶Yhteensä,1,1,31¶{Men}¶{Women}")]
    [InlineData($"{Headings}¶{Men}¶合計,1,0,120¶合計,0,1,85¶合計,1,1,31¶{Women}")]
    [InlineData($"{Headings}¶{Men}¶{Women}¶,1,0,120¶,0,1,85¶,1,1,31")]
    [InlineData($"{Headings}¶{Men}¶Male Total,,,154¶{Women}¶Female Total,,,82¶Grand Total,,,236")]
    [InlineData($"{Headings}¶Male,1,0,83¶,0,1,52¶,1,1,19¶Female,1,0,37¶,0,1,33¶,1,1,12")]
    [InlineData($"{Headings}¶Male,1,0,83¶,0,1,52¶,1,1,19¶Female,1,0,37¶,0,1,33¶,1,1,12¶Total,1,0,120¶,0,1,85¶,1,1,31")]
    [InlineData($"{Headings}¶MALE,1,0,83¶Male,0,1,52¶ma le,1,1,19¶{Women}")]
    [InlineData("sex,Police,Clinic,Sum of n¶Male,No,Yes,52¶,Yes,No,83¶,,Yes,19¶,Yes Total,,102¶Male Total,,,154¶"
        + "Female,No,Yes,33¶,Yes,No,37¶,,Yes,12¶,Yes Total,,49¶Female Total,,,82¶Grand Total,,,236")]
    [InlineData("Police,Clinic,Men,Women¶1,0,83,37¶0,1,52,33¶1,1,19,12")]
    [InlineData("Police,Clinic,Men,Women,All¶Present,Absent,83,37,120¶Absent,Present,52,33,85¶Present,Present,19,12,31¶Total,,154,82,236")]
    [InlineData("Police,Clinic,Hill,Vale,Kokku¶1,0,83,37,120¶0,1,52,33,85¶1,1,19,12,31")]
    [InlineData("District,Police only,Clinic only,Both¶Hill,83,52,19¶Vale,37,33,12")]
    [InlineData("Table 2¶,Only Police,Only Clinic,Police & Clinic,Total¶Hill,83,52,19,154¶Vale,37,33,12,82¶Whole county,120,85,31,236")]
    [InlineData("Distrito;Solo Police;Solo Clinic;Police y Clinic¶Hill;83;52;19¶Vale;37;33;12")]
    [InlineData("District,Police,Clinic,Police+Clinic,N¶Hill,83,52,19,154¶Vale,37,33,12,82")]
    [InlineData("District,Police_only,Clinic_only,Police_Clinic¶Hill,83,52,19¶Vale,37,33,12")]
    [InlineData("Source,Men,Women¶Police only,83,37¶Clinic only,52,33¶Both,19,12¶Total,154,82")]
    [InlineData("Police * Clinic * Sex Crosstabulation¶Count¶Sex\t\t\tClinic\t\tTotal¶\t\t\tNo\tYes\t¶"
        + "Male\tPolice\tNo\t0\t52\t52¶\t\tYes\t83\t19\t102¶\tTotal\t\t83\t71\t154¶"
        + "Female\tPolice\tNo\t0\t33\t33¶\t\tYes\t37\t12\t49¶\tTotal\t\t37\t45\t82¶"
        + "Total\tPolice\tNo\t0\t85\t85¶\t\tYes\t120\t31\t151¶\tTotal\t\t120\t116\t236")]
    [InlineData("> counts¶         sex Police Clinic   n¶1       Male      1      0  83¶"
        + "2       Male      0      1  52¶3       Male      1      1  19¶"
        + "4     Female      1      0  37¶5     Female      0      1  33¶6     Female      1      1  12¶7 Both sexes      1      0 120")]
    [InlineData(",,Male,,Female,¶Police,Clinic,n,%,n,%¶1,0,83,53.9,37,45.1¶0,1,52,33.8,33,40.2¶1,1,19,12.3,12,14.6")]
    [InlineData("          Clinic  0  1¶sex Police¶M   0   0 52¶    1  83 19¶F   0   0 33¶    1  37 12")]
    [InlineData(", , sex = M¶¶      Clinic¶Police  0  1¶     0  0 52¶     1 83 19¶¶"
        + ", , sex = F¶¶      Clinic¶Police  0  1¶     0  0 33¶     1 37 12")]
    public void Each_layout_gives_the_same_two_strata(string text)
    {
        var table = Read(text).Table;

        Assert.Equal(["Police", "Clinic"], table.Lists);
        Assert.Equal(["0 83 52 19", "0 37 33 12"], table.Strata.Select(stratum => string.Join(' ', stratum.Counts)));
    }

    [Theory]
    [InlineData(",In Clinic,Not in Clinic,Total¶In Police,31,120,151¶Not in Police,85,?,¶Total,116,,")]
    [InlineData(",Clinic¶Police,Yes,No¶Yes,31,120¶No,85,")]
    [InlineData("Count¶\t\tClinic\t\tTotal¶\t\t0\t1¶Police\t0\t0\t85\t85¶\t1\t120\t31\t151¶Total\t\t120\t116\t236")]
    [InlineData("\t\t\tClinic\t\tTotal¶\t\t\tNo\tYes¶Police\tNo\tCount\t0\t85\t85¶\t\t% of Total\t0.0%\t36.0%\t36.0%¶"
        + "\tYes\tCount\t120\t31\t151¶\t\t% of Total\t50.8%\t13.1%\t64.0%¶Total\t\tCount\t120\t116\t236")]
    [InlineData("Count of id,Clinic¶Police,0,1,Grand Total¶0,,85,85¶1,120,31,151¶Grand Total,120,116,236")]
    [InlineData("      Clinic¶Police   0   1¶     0   0  85¶     1 120  31")]
    [InlineData(". tab Police Clinic¶¶           |        Clinic¶    Police |         0          1 |     Total¶"
        + "-----------+----------------------+----------¶         0 |         0         85 |        85 ¶"
        + "         1 |       120         31 |       151 ¶-----------+----------------------+----------¶"
        + "     Total |       120        116 |       236 ¶¶   Pearson chi2(1) = 137.4   Pr = 0.000")]
    [InlineData("     +-------------------------+¶     | Police   Clinic   _freq |¶     |-------------------------|¶"
        + "  1. |      0        1      85 |¶  2. |      1        0     120 |¶  3. |      1        1      31 |¶"
        + "     +-------------------------+")]
    [InlineData("# A tibble: 3 × 3¶  Police Clinic     n¶   <dbl>  <dbl> <int>¶"
        + "1      0      1    85¶2      1      0   120¶3      1      1    31")]
    [InlineData("Police Clinic count¶1 0 120¶0 1 85¶1 1 31")]
    [InlineData("| Police | Clinic | n |¶|:--|:-:|--:|¶| 1 | 0 | 120 |¶| 0 | 1 | 85 |¶| 1 | 1 | 31 |")]
    [InlineData("Police,Clinic,Frequency,Percent,Cumulative Frequency¶0,1,85,36.02,85¶1,0,120,50.85,205¶1,1,31,13.14,236")]
    [InlineData("Lists,n,%¶\"Police, not Clinic\",120,50.8¶\"Clinic, not Police\",85,36.0¶Police and Clinic,31,13.1")]
    [InlineData("Seen (choice=Police),Seen (choice=Clinic),count¶Checked,Unchecked,120¶Unchecked,Checked,85¶Checked,Checked,31")]
    [InlineData("Police,Clinic,count¶OK,,120¶,OK,85¶OK,OK,31")]
    [InlineData("Police,Clinic,count¶selected,not selected,120¶not selected,selected,85¶selected,selected,31")]
    [InlineData("Police,Clinic,count¶1. Yes,0. No,120¶0. No,1. Yes,85¶1. Yes,1. Yes,31")]
    [InlineData("Police\tClinic\tn (%)¶+\t–\t120 (50.8)¶–\t+\t85 (36.0)¶+\t+\t31 (13.1)¶Total\t\t236 (100)")]
    [InlineData("Obs,Police,Clinic,COUNT,PERCENT¶1,0,1,85,36.0¶2,1,0,120,50.8¶3,1,1,31,13.1")]
    [InlineData("Clinic    0    1¶Police¶0         0   85¶1       120   31")]
    public void What_programs_print_gives_the_same_table(string text)
    {
        var table = Read(text).Table;

        Assert.Equal(["Police", "Clinic"], table.Lists);
        Assert.Equal([0, 120, 85, 31], Assert.Single(table.Strata).Counts);
    }

    [Theory]
    [InlineData("pattern,count¶10,120¶1,85¶11,31")]
    [InlineData("n10,n01,n11¶120,85,31")]
    public void Patterns_of_digits_have_lettered_lists(string text) =>
        Assert.Equal([0, 120, 85, 31], Assert.Single(Read(text).Table.Strata).Counts);

    [Fact]
    public void Totals_of_two_variables_are_left_out_and_named()
    {
        long[] people = [41, 17, 23, 9, 30, 12];
        string[] sexes = ["M", "F", "Razem"];
        string[] ages = ["15-24", "25-44", "45+", "15-44", "All ages"];
        int[][] agesIn = [[0], [1], [2], [0, 1], [0, 1, 2]];
        int[][] sexesIn = [[0], [1], [0, 1]];
        var rows =
            from sex in Enumerable.Range(0, 3)
            from age in Enumerable.Range(0, 5)
            from pattern in new[] { (Marks: "1,0", Extra: 60), (Marks: "0,1", Extra: 25), (Marks: "1,1", Extra: 0) }
            let count = sexesIn[sex].Sum(one => agesIn[age].Sum(band => people[(3 * one) + band] + pattern.Extra))
            select $"{sexes[sex]},{ages[age]},{pattern.Marks},{count}";

        var (table, notes) = Read(string.Join('¶', rows.Prepend("sex,age,A,B,count")));

        Assert.Equal((3 * 132) + (6 * 85), table.Observed);
        Assert.Equal(
            ["15-44", "All ages", "Razem"],
            notes.OfType<CountTableNote.TotalsLeftOut>().SelectMany(note => note.Levels).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_district_that_is_given_only_for_both_sexes_keeps_its_people()
    {
        var table = Read("area,sex,A,B,count¶Hill,M,1,0,8¶Hill,F,1,0,5¶Hill,All,1,0,13¶Vale,All,1,0,7").Table;

        Assert.Equal(["Hill M", "Hill F", "Vale unknown"], table.Strata.Select(stratum => string.Join(' ', stratum.Levels)));
        Assert.Equal(20, table.Observed);
    }

    [Fact]
    public void Places_that_are_named_like_totals_or_add_up_by_chance_are_kept()
    {
        var (table, notes) = Read("town,A,B,count¶Somma Lombardo,1,0,10¶All Saints,1,0,20¶Varese,1,0,30");

        Assert.Equal(60, table.Observed);
        Assert.Equal([new CountTableNote.MayBeTotal("town", "Varese")], notes);
    }

    [Fact]
    public void No_stratum_of_a_table_without_totals_is_ever_left_out()
    {
        var random = new Random(7);
        for (var sample = 0; sample < 400; sample++)
        {
            var largest = random.GetItems([4, 12, 60, 900], 1)[0];
            var rows = Enumerable.Range(0, random.Next(2, 30))
                .SelectMany(area => "1,0 0,1 1,1".Split(' ').Select(marks => (Labels: $"a{area},{marks}", People: random.Next(1, largest))))
                .ToList();

            var table = Read(string.Join('¶', rows.Select(row => $"{row.Labels},{row.People}").Prepend("area,A,B,count"))).Table;

            Assert.Equal(rows.Sum(row => row.People), table.Observed);
        }
    }

    [Fact]
    public void Blanks_among_labels_that_are_written_in_every_row_stay_unknown()
    {
        var (table, notes) = Read($"{Headings}¶{Men}¶{Women}¶,1,0,4¶,0,1,2");

        Assert.Equal(["Male", "Female", CaptureTable.Unknown], table.LevelsOf(0));
        Assert.Equal([new CountTableNote.BlanksAreUnknown("sex")], notes);
    }

    [Fact]
    public void A_merged_label_covers_its_rows_even_where_it_comes_again()
    {
        var file = Workbook(book =>
        {
            var sheet = book.AddSheet("Table", $"{Headings}\nMale,1,0,83\n,0,1,52\nFemale,1,0,37\n,0,1,33\nMale,1,1,19\nFemale,1,1,12");
            sheet.Range("A2:A3").Merge();
            sheet.Range("A4:A5").Merge();
        });

        Assert.Equal([154, 82], CaptureTableReader.Read(file, new()).Value.Table.Strata.Select(stratum => stratum.Counts.Sum()));
    }

    [Theory]
    [InlineData("id,Police,Clinic,male,total", "{0},{1},{2},{3},{4}")]
    [InlineData("Police,Clinic,count", "{1},{2},{4}")]
    [InlineData("n,is_female,Police,Clinic", "{4},{3},{1},{2}")]
    [InlineData("record_id,Surname,Police,Clinic,visit_complete,score", "{0},Name{0},{1},{2},2,{0}7")]
    [InlineData("start,seen,seen/Police,seen/Clinic,seen/none,_uuid,_index", "2025-03-04,s{1}{2},{1},{2},0,u{0},{0}")]
    public void Other_columns_about_people_are_neither_lists_nor_counts(string headings, string row)
    {
        var table = Read(People(headings, row)).Table;

        Assert.Equal(["Police", "Clinic"], table.Lists.Select(list => list.Split('/')[^1]));
        Assert.Equal([0, 120, 85, 31], table.Pooled().Strata[0].Counts);
        Assert.InRange(table.Strata.Count, 1, 2);
    }

    [Fact]
    public void A_column_that_nobody_is_on_alone_is_asked_about()
    {
        var file = Utf8(People("id,Police,Clinic,diabetic", "{0},{1},{2},{3}").Replace('¶', '\n'));

        AssertSays(new CaptureFileRefusal.MayNotBeList("diabetic", ["Police", "Clinic"]), CaptureTableReader.Read(file, new()).Refusal);
        Assert.Equal(["diabetic"], CaptureTableReader.Read(file, new(), new(["police", "clinic"], [])).Value.Table.Variables);
        Assert.Equal(3, CaptureTableReader.Read(file, new(), new(["Police", "Clinic", "diabetic"], [])).Value.Table.Lists.Count);
    }

    [Fact]
    public void A_list_with_people_of_its_own_stays_a_list_whatever_its_name() =>
        Assert.Equal(["A", "B", "Homeless"], Read("A,B,Homeless,count¶1,0,0,9¶0,1,0,7¶0,0,1,5¶1,1,1,3").Table.Lists);

    [Fact]
    public void A_clean_table_raises_no_note() => Assert.Empty(Read($"{Headings}¶{Men}¶{Women}").Assumptions);

    [Theory]
    [MemberData(nameof(Ambiguous))]
    public void An_ambiguous_table_is_refused_with_its_cause(string text) =>
        AssertSays(Refusals[text], CaptureTableReader.Read(Utf8(text.Replace('¶', '\n')), new()).Refusal);

    /// <param name="row">A format for the person's number, the two lists, a fact about every other person, and the row's sum.</param>
    private static string People(string headings, string row) => string.Join('¶', Enumerable.Range(1, 236)
        .Select(person => (Person: person, Police: person is <= 120 or > 205 ? 1 : 0, Clinic: person > 120 ? 1 : 0))
        .Select(one => string.Format(null, row, one.Person, one.Police, one.Clinic, one.Person % 2, one.Police + one.Clinic))
        .Prepend(headings));

    private static TableReading<CaptureTable> Read(string text)
    {
        var reading = CaptureTableReader.Read(Utf8(text.Replace('¶', '\n')), new());
        Assert.Null(reading.Refusal);
        return reading.Value;
    }
}
