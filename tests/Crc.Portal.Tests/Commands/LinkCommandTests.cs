using Crc.Tests.Support;

namespace Crc.Portal.Tests.Commands;

public sealed class LinkCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string clinic;
    private readonly string police;

    public LinkCommandTests()
    {
        clinic = folder.Write("Clinic.csv", """
            ref,forename,surname,date_of_birth,sex
            c1,Nadia,Ferrand,1988-04-17,F
            =c2,Oskar,Lindt,1975-09-28,M
            c3,NADIA,Ferrand,1988-04-17,F
            c4,,,,M
            """);
        police = folder.Write("Police.csv", """
            ref,forename,surname,date_of_birth,sex
            p1,Oskar,Lindt,1975-09-23,M
            p2,Tilde,Ferrand,1988-04-17,F
            """);
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("exact", 4, 0)]
    [InlineData("rules", 3, 1)]
    [InlineData("probabilistic", 3, 1)]
    public async Task Each_method_counts_records_and_people(string method, int people, int overlapping)
    {
        var json = (await CommandRun.OfAsync("link", clinic, police, "--method", method, "--json")).Json;

        int Number(string name) => json.GetProperty(name).GetInt32();
        Assert.Equal((6, 1, people, overlapping), (Number("records"), Number("unusable"), Number("people"), Number("overlapping")));
    }

    [Fact]
    public async Task It_writes_the_people_and_a_table_that_can_be_estimated()
    {
        var run = await CommandRun.OfAsync(
            "link", clinic, police, "--out", folder.PathOf("people.csv"), "--table", folder.PathOf("table.csv"));

        Assert.Contains("5 records to 3 people", run.Output);
        Assert.Equal(
            ["list,ref,person", "Clinic,c1,1", "Clinic,'=c2,3", "Clinic,c3,1", "Police,p1,3", "Police,p2,2"],
            File.ReadLines(folder.PathOf("people.csv")).Select(line => line.Replace("\"", "")));
        Assert.Equal(["Clinic,Police,count", "1,0,1", "0,1,1", "1,1,1"], File.ReadLines(folder.PathOf("table.csv")));
        Assert.Equal(
            3, (await CommandRun.OfAsync("estimate", folder.PathOf("table.csv"), "--json")).Json.GetProperty("observed").GetInt32());
    }

    [Theory]
    [InlineData("N,F")]
    [InlineData("N,F653")]
    public async Task Full_names_are_cut_down_to_match_a_list_that_keeps_less(string name)
    {
        var reduced = folder.Write("Shelter.csv", $"forename,surname,date_of_birth,sex\n{name},1988-04-17,F\n");

        var run = await CommandRun.OfAsync("link", clinic, reduced, "--method", "exact", "--json");

        Assert.Equal(1, run.Json.GetProperty("overlapping").GetInt32());
    }

    [Fact]
    public async Task Bad_input_is_refused_with_its_remedy_and_no_list_is_overwritten()
    {
        var before = File.ReadAllText(police);
        (string Message, string[] Arguments)[] cases =
        [
            ("rename one", [clinic, clinic]),
            ("no file", [clinic, folder.PathOf("absent.csv")]),
            ("overwrite", [clinic, police, "--out", police]),
            ("no folder", [clinic, "--table", folder.PathOf("absent/table.csv")]),
            ("cannot be written", [clinic, "--out", folder.Path]),
            ("--method", [clinic, "--method", "7"]),
            ("--map", [folder.Write("Thin.csv", "sex,postcode\nM,4410\n")]),
        ];

        foreach (var (message, arguments) in cases)
        {
            var run = await CommandRun.OfAsync(["link", .. arguments]);
            Assert.Equal((2, ""), (run.ExitCode, run.Output));
            Assert.Contains(message, run.Error);
        }

        Assert.Equal(before, File.ReadAllText(police));
    }
}
