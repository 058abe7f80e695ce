using System.Net;
using System.Text;
using ClosedXML.Excel;
using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Uploads = Crc.Data.Submissions.Uploads;

namespace Crc.Portal.Tests.Submissions;

public sealed class UploadTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task A_list_goes_from_upload_to_receipt_and_only_what_the_study_asks_for_is_kept(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database), IdentifierPreset.Initials.Scheme);
        var columns = await visit.UploadAsync("""
            Codice;Cognome;Nome;Data di nascita;Sesso;CAP
            K1;Quenneville;Marta;19/03/1984;F;27058
            K2;Brandt;Ivo;31/11/1979;M;27058
            """);
        Assert.Contains("Cognome Quenneville · Brandt", columns.Text);
        Assert.Equal("Your reference Surname Forename Date of birth Sex Not used", columns.TextOf("option[selected]"));
        var held = await visit.Portal.QueryAsync(db => db.Uploads.SingleAsync(upload => upload.Agency.StudyId == visit.Study.Id));
        Assert.DoesNotContain("Quenneville", Encoding.Latin1.GetString(held.SealedFile));

        var check = await columns.SubmitAsync("Continue");
        Assert.Contains("3 Date of birth The calendar has no such date.", check.Text);
        Assert.Contains("3,Date of birth,The calendar has no such date.", (await check.FollowAsync("Download all the problems")).Body);
        Assert.Empty(await visit.VersionsAsync());

        var receipt = await check.SubmitAsync("Submit the list");
        Assert.Contains("Receipt for version 1 The list has 2 records, and gives the study 2 people.", receipt.Text);
        Assert.Contains("3,Date of birth,", (await receipt.FollowAsync("Download the problems")).Body);
        var first = (await visit.StoredAsync())[0];
        Assert.Equal(
            ("K1", "M", "Q", new DateOnly(1984, 3, 19), null),
            (first.Ref, first.Forename, first.Surname, first.DateOfBirth, first.Postcode));
        Assert.Equal(0, await visit.UploadsHeldAsync());
        Assert.Equal(["Submitted version 1 of the list of “Agency A” (2 records)."], await visit.AuditAsync("submission.confirmed"));
    }

    [Theory, BothDatabases]
    public async Task Corrected_columns_are_used_and_remembered(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var columns = await visit.UploadAsync("Who,Kin,DOB\nMarta,Keller,1984-03-19");

        var incomplete = await columns.SubmitAsync("Continue", ("Uses[0]", "Forename"));
        Assert.Contains("The study needs a column for: Surname.", incomplete.Errors);
        var clashing = await incomplete.SubmitAsync("Continue", ("Uses[1]", "Forename"));
        Assert.Contains("More than one column gives \"Forename\": \"Who\", \"Kin\"", clashing.Errors);
        await (await clashing.SubmitAsync("Continue", ("Uses[1]", "Surname"))).SubmitAsync("Submit the list");
        Assert.Equal("Keller", Assert.Single(await visit.StoredAsync()).Surname);

        var again = await visit.UploadAsync("DOB,Kin,Who\n1979-10-22,Brandt,Ivo");
        Assert.Equal("Date of birth Surname Forename", again.TextOf("option[selected]"));
    }

    [Theory, BothDatabases]
    public async Task An_ambiguous_file_is_asked_about_and_the_answers_can_be_changed(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var dates = await visit.CheckAsync("forename,surname,dob,sex\nAna,Costa,05/02/1980,0\nIvo,Brandt,03/04/1975,1");
        Assert.Contains("05/02/1980 means 5 February 1980 (day first) 2 May 1980 (month first)", dates.Text);
        Assert.Contains("Choose an answer", (await dates.SubmitAsync("Continue")).Errors);

        var sexes = await dates.SubmitAsync("Continue", ("Answers[0]", "Dmy"));
        Assert.Contains("What do the codes for sex mean?", (await dates.SubmitAsync("Continue", ("Answers[0]", "Dmy"))).Text);
        var check = await sexes.SubmitAsync("Continue", ("Answers[0]", "Female"), ("Answers[1]", "Male"));
        Assert.Contains("Ana Costa 5 February 1980 F", check.Text);

        sexes = await (await check.SubmitAsync("Answer the questions again")).SubmitAsync("Continue", ("Answers[0]", "Mdy"));
        var changed = await sexes.SubmitAsync("Continue", ("Answers[0]", "Neither"), ("Answers[1]", "Female"));
        Assert.Contains("changed after you checked", (await check.SubmitAsync("Submit the list")).Errors);
        await changed.SubmitAsync("Submit the list");
        Assert.Equal(
            [(5, null), (3, Sex.Female)], (await visit.StoredAsync()).Select(record => (record.DateOfBirth!.Value.Month, record.Sex)));
    }

    [Fact]
    public async Task A_workbook_with_two_lists_is_asked_about()
    {
        using var workbook = new XLWorkbook();
        foreach (var (sheet, surname) in new[] { ("2024", "Keller"), ("2025", "Brandt") })
        {
            workbook.AddWorksheet(sheet).FirstCell().InsertData(
                new string[][] { ["Forename", "Surname", "DOB"], ["Ana", surname, "1980-05-21"] });
        }

        using var file = new MemoryStream();
        workbook.SaveAs(file);
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(Database.Sqlite));
        var question = await visit.UploadAsync(new Upload("Form.File", "years.xlsx", file.ToArray()));

        var columns = await question.SubmitAsync("Continue", ("Answers[0]", "2025"));
        Assert.Contains("Brandt", columns.Text);
        Assert.Contains("Keller", (await columns.SubmitAsync("Read that sheet", ("sheet", "2024"))).Text);
    }

    [Fact]
    public async Task Accents_that_look_wrong_can_be_put_right()
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(Database.Sqlite));
        var columns = await visit.UploadAsync(new Upload("Form.File", "old.csv", Encoding.Latin1.GetBytes("Forename,Surname\nHélène,Roy")));

        Assert.Contains("Central European: Hélčne", columns.TextOf("#encoding"));
        Assert.Equal("Hélčne", (await columns.SubmitAsync("Read it again", ("encoding", "windows-1250"))).TextOf("#samples-0"));
    }

    [Theory, BothDatabases]
    public async Task A_wrong_file_gets_a_message_and_is_not_held(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));

        Assert.Contains("The file is a PDF", (await visit.UploadAsync("%PDF-1.7")).Errors);
        Assert.Contains("The file is empty", (await visit.UploadAsync("")).Errors);
        Assert.Contains("Choose the file", (await (await visit.Contact.GetAsync(visit.Home)).SubmitAsync("Upload and continue")).Errors);
        Assert.Equal(0, await visit.UploadsHeldAsync());
        Assert.Contains("no rows below the headings", (await visit.CheckAsync("forename,surname,dob\n")).Errors);
    }

    [Fact]
    public async Task A_file_may_pass_the_servers_usual_limit_but_not_the_portals_and_is_never_buffered_on_disk()
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(Database.Sqlite));

        var large = await visit.UploadAsync(new Upload("Form.File", "zeros.csv", new byte[40 * 1024 * 1024]));
        Assert.Contains("not a spreadsheet", large.Errors);
        var tooLarge = await visit.UploadAsync(new Upload("Form.File", "zeros.csv", new byte[102 * 1024 * 1024]));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, tooLarge.Status);
        Assert.Contains("100 MB", tooLarge.Text);
        Assert.True(visit.Portal.Services.GetRequiredService<IOptions<FormOptions>>().Value.MemoryBufferThreshold > FileLimits.MaxBytes);
    }

    [Theory, BothDatabases]
    public async Task An_unfinished_upload_can_be_resumed_or_discarded_and_expires(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        await visit.UploadAsync(AgencyVisit.CleanList);
        var resumed = await (await visit.Contact.GetAsync(visit.Home)).FollowAsync("Carry on");
        await resumed.SubmitAsync("Discard this upload");
        Assert.Equal(0, await visit.UploadsHeldAsync());

        var columns = await visit.UploadAsync(AgencyVisit.CleanList);
        await SweepAsync();
        Assert.Equal(1, await visit.UploadsHeldAsync());
        await visit.Portal.QueryAsync(db => db.Uploads.Where(upload => upload.Agency.StudyId == visit.Study.Id)
            .ExecuteUpdateAsync(upload => upload.SetProperty(row => row.ExpiresAt, DateTime.UtcNow.AddMinutes(-1))));
        Assert.Contains("no longer here", (await columns.SubmitAsync("Continue")).Text);
        await SweepAsync();
        Assert.Equal(0, await visit.UploadsHeldAsync());

        Task SweepAsync() => visit.Portal.RunAsync(null, (Uploads uploads) => uploads.DeleteExpiredAsync(default));
    }

    [Fact]
    public async Task Markup_in_a_file_stays_text()
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(Database.Sqlite));
        var check = await visit.CheckAsync("forename,surname,dob\n<b>Ana</b>,Costa,1980-05-21");

        Assert.Contains("<b>Ana</b>", check.Text);
        Assert.Null(check.Document.QuerySelector("main b"));
    }
}
