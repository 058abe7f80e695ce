using System.Text;
using ClosedXML.Excel;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Submissions;

public sealed class UploadQuestionTests(Portals portals)
{
    [Fact]
    public async Task A_code_page_is_chosen_by_the_names_that_it_gives()
    {
        var visit = await StartAsync();
        var baltic = CodePagesEncodingProvider.Instance.GetEncoding("windows-1257")!;
        var file = baltic.GetBytes("forename,surname,dob,sex\nOna,Kazlauskaitė,1980-05-21,F\nJonas,Žukas,1975-11-28,M");

        var question = await visit.UploadAsync(new Upload("Form.File", "old.csv", file));
        Assert.Matches("Baltic: [^:]*Kazlauskaitė", question.Text);
        var columns = await question.SubmitAsync("Continue", ("Answers[0]", "windows-1257"));
        await (await columns.SubmitAsync("Continue")).SubmitAsync("Submit the list");

        Assert.Equal(["Kazlauskaitė", "Žukas"], (await visit.StoredAsync()).Select(record => record.Surname));
    }

    [Fact]
    public async Task Hidden_rows_and_day_numbers_are_asked_about_in_turn()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("List");
        sheet.FirstCell().InsertData(
            new object[][] { ["Forename", "Surname", "DOB", "Sex"], ["Ana", "Keller", 7305, "F"], ["Ivo", "Brandt", 3653, "M"] });
        sheet.Row(3).Hide();
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        var visit = await StartAsync();

        var rows = await (await visit.UploadAsync(new Upload("Form.File", "list.xlsx", file.ToArray()))).SubmitAsync("Continue");
        Assert.Contains("The sheet has 1 hidden row", rows.Text);
        var days = await rows.SubmitAsync("Continue", ("Answers[0]", "False"));
        Assert.Contains("Days since 1960 (SAS, Stata): 1 January 1980", days.Text);
        var check = await days.SubmitAsync("Continue", ("Answers[0]", "DaysFrom1960"));
        Assert.Contains("Do the hidden rows belong", (await check.SubmitAsync("Answer the questions again")).Text);
        await rows.SubmitAsync("Continue", ("Answers[0]", "False"));
        await (await days.SubmitAsync("Continue", ("Answers[0]", "DaysFrom1960"))).SubmitAsync("Submit the list");

        Assert.Equal(new DateOnly(1980, 1, 1), Assert.Single(await visit.StoredAsync()).DateOfBirth);
    }

    [Fact]
    public async Task A_calendar_that_nothing_shows_can_be_named()
    {
        var visit = await StartAsync();
        var columns = await visit.UploadAsync("forename,surname,dob,sex\nAbebe,Kebede,1983-09-20,M");

        Assert.Contains("Abebe Kebede 28 May 1991", (await columns.SubmitAsync("Continue", ("Calendar", "Ethiopian"))).Text);
    }

    [Fact]
    public async Task A_study_with_a_period_asks_which_column_has_the_date_and_remembers()
    {
        const string List = "forename,surname,dob,sex,when\nAna,Keller,1980-05-21,F,2025-03-14\nIvo,Brandt,1975-11-28,M,2019-03-14";
        var visit = await StartAsync();
        await visit.Portal.QueryAsync(db => db.Studies.Where(study => study.Id == visit.Study.Id).ExecuteUpdateAsync(study => study
            .SetProperty(row => row.PeriodStart, new DateOnly(2025, 1, 1))
            .SetProperty(row => row.PeriodEnd, new DateOnly(2025, 12, 31))));

        var question = await visit.CheckAsync(List);
        Assert.Contains("Which column holds the date of contact?", question.Text);
        var without = await question.SubmitAsync("Continue", ("Answers[0]", "none"));
        Assert.Contains("cannot be checked against the study's period", without.Text);
        question = await without.SubmitAsync("Answer the questions again");
        await (await question.SubmitAsync("Continue", ("Answers[0]", "4"))).SubmitAsync("Submit the list");

        Assert.Equal("Keller", Assert.Single(await visit.StoredAsync()).Surname);
        Assert.Contains("Check your answers", (await visit.CheckAsync(List)).Text);
    }

    private async Task<AgencyVisit> StartAsync() => await AgencyVisit.StartAsync(await portals.OnAsync(Database.Sqlite));
}
