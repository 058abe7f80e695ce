using System.Text.RegularExpressions;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Planning;
using Crc.Data.Accounts;
using Crc.Data.Analyses;
using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Tests.Closing;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Access;

/// <summary>A study with one of everything that an address can name, and a visitor of each kind.</summary>
/// <param name="Ids">By the name of the route's parameter, or by "visitor name" where each visitor has their own.</param>
internal sealed record Stage(FullStudy Full, TestStudy Elsewhere, Dictionary<Who, Visitor> Visitors, Dictionary<string, object> Ids)
{
    private const string TableStudy = nameof(TableStudy);

    public static async Task<Stage> SetAsync(TestPortal portal)
    {
        var full = await FullStudy.OnAsync(portal);
        var elsewhere = (await DoubtfulStudy.OnAsync(portal)).Study;
        var study = full.Study;
        var visitors = new Dictionary<Who, Visitor>
        {
            [Who.Anonymous] = new(portal),
            [Who.Administrator] = await portal.SignInAsync(await portal.AddAccountAsync("Test Administrator", isAdministrator: true)),
            [Who.Outsider] = await portal.SignInAsync(elsewhere.Coordinator),
            [Who.Coordinator] = full.Coordinator,
            [Who.Analyst] = await portal.SignInAsync(await portal.AddMemberAsync(study.Study, StudyRole.Analyst)),
            [Who.Clinic] = full.Clinic,
            [Who.Police] = await portal.SignInAsync(study.Agencies[1].Contact),
            [Who.Reader] = await portal.SignInAsync(await portal.AddMemberAsync(study.Study, StudyRole.Reader)),
        };

        // So that the run has a pair to review.
        await full.Coordinator.PostAsync(study.PathTo("review/decisions/1/undo"));
        await full.Coordinator.PostAsync(study.PathTo("review/decisions/2/undo"));
        var stage = new Stage(full, elsewhere, visitors, new() { ["runId"] = (await full.Doubtful.LinkAsync()).Id });
        await stage.NameListsAsync();
        await stage.NameResultsAsync();
        await stage.NameLinksAsync();
        await stage.AddTableStudyAsync();
        foreach (var visitor in visitors.Values)
        {
            visitor.FollowsRedirects = false;
        }

        return stage;
    }

    public string PathOf(Expectation endpoint, Who who) => "/" + Regex.Replace(endpoint.Route, @"\{(\w+)\}", parameter =>
    {
        var name = parameter.Groups[1].Value switch
        {
            "token" => endpoint.Route.Split('/')[0],
            "studyId" when endpoint.Route.Contains("{studyId}/table") => TableStudy,
            var other => other,
        };
        return $"{Ids.GetValueOrDefault($"{who} {name}") ?? Ids[name]}";
    });

    public async Task CloseAsync()
    {
        foreach (var study in new[] { Ids["studyId"], Ids[TableStudy] })
        {
            await Full.Coordinator.PostAsync($"/studies/{study}/closing", ("Confirmation", "close"));
        }
    }

    /// <summary>With the same members, for the pages that a study of lists does not have.</summary>
    private async Task AddTableStudyAsync()
    {
        var study = await Full.Portal.AddTableStudyAsync();
        Ids[TableStudy] = study.Id;
        await Full.Portal.QueryAsync(db =>
        {
            db.Memberships.AddRange(db.Memberships.Where(member => member.StudyId == Full.Study.Id).ToList()
                .Select(member => new Membership { StudyId = study.Id, AccountId = member.AccountId, Role = member.Role }));
            return db.SaveChangesAsync();
        });
    }

    private async Task NameListsAsync()
    {
        var portal = Full.Portal;
        var clinic = Full.Study.Agencies[0];
        var check = await portal.RunAsync(null, (CheckAnswers checks) => checks.OpenFor(clinic.Agency.Id).FirstAsync());
        (Ids["studyId"], Ids["agencyId"], Ids["accountId"]) = (Full.Study.Id, clinic.Agency.Id, clinic.Contact.Id);
        (Ids["submissionId"], Ids["list"], Ids["row"]) = (check.SubmissionId, 0, check.Row);
        (Ids["otherList"], Ids["otherRow"], Ids["number"], Ids["decisionNumber"]) = (1, 10, 1, 1);
        Ids["recordId"] = (await portal.QueryAsync(db => db.TypedRecords.ToListAsync()))[0].Id;
        Ids["uploadId"] = Full.Upload.Path.Split('/')[^2];

        var onBehalf = await new AgencyVisit(portal, Full.Study, Full.Coordinator).CheckAsync(AgencyVisit.CleanList);
        Ids[$"{Who.Coordinator} uploadId"] = onBehalf.Path.Split('/')[^2];
    }

    private async Task NameResultsAsync()
    {
        var portal = Full.Portal;
        var study = Full.Study;
        await (await Visitors[Who.Analyst].PostAsync(study.PathTo("analyses"))).AwaitJobAsync();
        Ids["jobId"] = (await portal.QueryAsync(db => db.Jobs.SingleAsync())).Id;
        Ids["analysisId"] = (await portal.AnalyseAsync(study, new AnalysisOptions())).Id;
        await Full.Coordinator.PostAsync(study.PathTo($"analyses/{Ids["analysisId"]}/choose"));
        Ids["reportId"] = (await portal.PublishAsync(study)).Id;
        Ids["planId"] = await portal.RunAsync(study.Coordinator, async (IServiceProvider services) =>
        {
            var request = new PlanRequest("Test plan", new StudyGuess(100, [0.4, 0.4]) { Studies = 10 });
            var plan = await services.GetRequiredService<AnalysisRunner>().PlanAsync(study.Study, Guid.NewGuid(), request, new Workload());
            await services.GetRequiredService<PortalDb>().SaveChangesAsync();
            return plan.Value.Id;
        });
    }

    private async Task NameLinksAsync()
    {
        var portal = Full.Portal;
        var study = Full.Study;
        await Full.Coordinator.PostAsync(study.PathTo($"reports/{Ids["reportId"]}/link"), ("isPublic", "true"));
        Ids["reports"] = (await portal.QueryAsync(db => db.Reports.SingleAsync())).PublicToken!;

        var invitation = new Invitation { Email = "invited@example.org", StudyId = study.Id, Role = StudyRole.Reader };
        Ids["invitations"] = await portal.RunAsync(study.Coordinator, (Invitations invitations) => invitations.IssueAsync(invitation));
        Ids["invitationId"] = invitation.Id;
        Ids["guide"] = "coordinators";
        Ids["image"] = "result.png";

        var forgetful = await portal.AddAccountAsync("Forgetful");
        Ids["password"] = await portal.RunAsync(null, (PasswordResets resets) => resets.GrantAsync(forgetful));
    }
}
