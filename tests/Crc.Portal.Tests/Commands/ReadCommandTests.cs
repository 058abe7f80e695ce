using Crc.Tests.Support;

namespace Crc.Portal.Tests.Commands;

public sealed class ReadCommandTests : IDisposable
{
    private const string Ambiguous =
        "Kin;Given name;Born;Sex;Telephone\nTymczak;Éva;05/02/1980;0;555 0101\nRupert;=Bob;31/31/1975;1;555 0102";

    private static readonly string[] Answers = ["--map", "surname=Kin", "--date-order", "dmy", "--sex-codes", "0=F,1=M"];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Clean_records_go_to_standard_output_and_can_be_read_again()
    {
        var run = await ReadAsync(Ambiguous, Answers);

        Assert.Equal("ref,forename,surname,date_of_birth,sex\n2,Éva,Tymczak,1980-02-05,F\n3,'=Bob,Rupert,1975-31-31,M\n", run.Output);
        Assert.Contains("Columns not used: \"Telephone\"", run.Error);
        Assert.Contains("Row 3, dateOfBirth: The calendar has no such date", run.Error);
        Assert.Equal(run.Output, (await ReadAsync(run.Output)).Output);
    }

    [Fact]
    public async Task In_JSON_an_unreadable_value_is_null_with_a_problem()
    {
        var json = (await ReadAsync(Ambiguous, [.. Answers, "--json"])).Json;
        var records = json.GetProperty("records");
        var problem = json.GetProperty("problems")[0];

        Assert.Equal(("1980-02-05", "F"), (records[0].GetProperty("dateOfBirth").GetString(), records[0].GetProperty("sex").GetString()));
        Assert.Null(records[1].GetProperty("dateOfBirth").GetString());
        Assert.Equal((3, "dateOfBirth"), (problem.GetProperty("row").GetInt32(), problem.GetProperty("field").GetString()));
    }

    [Fact]
    public async Task Day_numbers_are_asked_about_and_an_option_answers()
    {
        const string Numbered = "surname,dob\nRoy,7305";

        Assert.Contains("--calendar sas [Days since 1960 (SAS, Stata): 1 January 1980]", (await ReadAsync(Numbered)).Error);
        Assert.Contains("Roy,1990-01-01", (await ReadAsync(Numbered, "--calendar", "r")).Output);
    }

    [Theory]
    [InlineData("initials", "2,É,T,1980-02-05,F")]
    [InlineData("soundex", "2,É,T522,1980-02-05,F")]
    public async Task Names_can_be_reduced_and_reducing_twice_changes_nothing(string keep, string row)
    {
        var once = await ReadAsync(Ambiguous, [.. Answers, "--keep", keep]);

        Assert.Equal(row, once.Output.Split('\n')[1]);
        Assert.Equal(once.Output, (await ReadAsync(once.Output, "--keep", keep)).Output);
    }

    [Theory]
    [InlineData("", "Add --date-order dmy or --date-order mdy.")]
    [InlineData("--date-order mdy", "as in --sex-codes 0=F,1=M.")]
    [InlineData("--sex-codes 0=girl", "Give M, F or U")]
    [InlineData("--map shoe=Kin", "The fields are")]
    [InlineData("--map surname=Family", "no column \"Family\"")]
    [InlineData("--calendar julian", "It takes gregorian")]
    [InlineData("--calendar other=sas", "not among the files")]
    [InlineData("--date-order 7", "Must be one of")]
    public async Task A_question_or_a_bad_option_ends_with_the_remedy(string options, string remedy)
    {
        var run = await ReadAsync(Ambiguous, options.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(remedy, run.Error);
    }

    [Fact]
    public async Task A_missing_file_is_named()
    {
        var run = await CommandRun.OfAsync("read", folder.PathOf("absent.csv"));

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith("absent.csv: There is no file", run.Error);
    }

    private Task<CommandRun> ReadAsync(string text, params string[] options) =>
        CommandRun.OfAsync(["read", folder.Write("list.csv", text), .. options]);
}
