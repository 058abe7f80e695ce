using System.Text;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Data.Submissions;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Submissions;

public sealed class StoredListTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task Records_come_back_as_they_were_read_and_are_stored_only_encrypted(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync(agencies: "A");
        var rows = Enumerable.Range(1, 2500).Select(number => $"C{number},Zoë,Quenneville,1978-11-31,F,F11.2;F10,12 High Street");
        var submission = await portal.SubmitAsync(study, 0, "ref,forename,surname,dob,sex,diagnosis,address\n" + string.Join('\n', rows));

        var stored = await portal.RunAsync(null, (StoredRecords records) => records.ReadAsync(study.Study, submission.Id));
        Assert.Equal(Enumerable.Range(2, 2500), stored.Records.Select(record => record.Row));
        Assert.Equal(2500, stored.Problems.Count);
        var last = stored.Records[^1];
        Assert.Equal(
            ("C2500", "Zoë", "Quenneville", 19781131, Sex.Female),
            (last.Ref, last.Forename, last.Surname, last.ImpossibleDateOfBirth, last.Sex));
        Assert.Equal(["F11.2", "F10"], last.Codes);

        var found = await portal.RunAsync(null, (StoredRecords records) => records.FindAsync(study.Study, submission.Id, [2, 2002, 9999]));
        Assert.Equal(["C1", "C2001"], found.Values.Select(record => record.Ref));
        var batches = await portal.QueryAsync(db => db.RecordBatches.Where(batch => batch.SubmissionId == submission.Id).ToListAsync());
        Assert.Equal(3, batches.Count);
        Assert.All(batches, batch => Assert.DoesNotContain("Quenneville", Encoding.Latin1.GetString(batch.Sealed)));
    }

    [Theory, BothDatabases]
    public async Task New_rules_apply_to_a_list_that_is_already_stored(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync(agencies: "A");
        await portal.SubmitAsync(study, 0, """
            forename,surname,dob,date of contact,diagnosis
            Ana,Costa,1980-05-21,2024-12-31,303.9
            Ana,Costa,1980-05-21,2025-01-01,250; 3039
            Ivo,Brandt,1979-10-22,2025-06-01,250.1
            """);
        Assert.Equal([3, 4], (await LoadAsync()).Included.Select(record => record.Row));

        await portal.RunAsync(
            study.Coordinator, (Collections collections) => collections.ChangeAsync(study.Study, new() { CodePrefixes = ["303.9"] }));

        var list = await LoadAsync();
        Assert.Equal(3, Assert.Single(list.Included).Row);
        Assert.Equal(
            new Dictionary<ExclusionReason, int> { [ExclusionReason.OutsidePeriod] = 1, [ExclusionReason.NoQualifyingCode] = 1 },
            list.Excluded);
        Assert.Equal(2, list.Submission.Summary.People);
        await portal.RunAsync(null, (StudyLists lists) => lists.SummarisedAsync(study.Study));
        Assert.Equal(1, (await LoadAsync()).Submission.Summary.People);

        async Task<AgencyList> LoadAsync() =>
            Assert.Single(await portal.RunAsync(null, (StudyLists lists) => lists.LoadAsync(study.Study)));
    }
}
