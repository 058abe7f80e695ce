using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;
using Crc.Analysis.Identifiers;
using Crc.Data.Accounts;
using Crc.Data.Analyses;
using Crc.Data.Studies;
using Crc.Portal.Tests.Access;
using Crc.Portal.Tests.Accounts;
using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Localization;

/// <summary>Takes a portal through every view, with its forms in error, its notices and its letters. It checks nothing itself.</summary>
internal sealed class Tour(TestPortal portal, Stage stage)
{
    private const string Text = UsersData.AnyText;

    private static readonly (string, string) Password = ("Current", TestPortal.Password);

    private readonly HashSet<string> formsTried = [];

    public static async Task TakeAsync(TestPortal portal)
    {
        var stage = await SetStageAsync(portal);
        var tour = new Tour(portal, stage);
        var pages = await tour.OpenEveryEndpointAsync();
        await tour.ShowAccountsAsync();
        await tour.ShowSingleSignOnAsync();
        await tour.ShowUploadsAsync();
        await tour.ShowResultsFromTablesAsync();
        await tour.ShowResultsFromLinkageAsync();
        await tour.ShowLinkageCautionsAsync();
        await tour.ShowUnsavedTextAsync();
        await tour.ShowRetirementAsync();
        await tour.SpoilFormsAsync(pages);
        await tour.PressEveryButtonAsync();
        await stage.CloseAsync();
        await tour.OpenEveryEndpointAsync(onlyAfterClosing: true);
    }

    private static async Task<Stage> SetStageAsync(TestPortal portal)
    {
        // The stage publishes its report without a request, which is what would choose the language.
        using var language = portal.Settings.Language.Use();
        var stage = await Stage.SetAsync(portal);
        foreach (var visitor in stage.Visitors.Values)
        {
            visitor.FollowsRedirects = true;
        }

        return stage;
    }

    private static async Task ReportAsync(AnalysisDesk desk)
    {
        var status = await desk.Portal.RunAsync(desk.Study.Coordinator, (SavedAnalyses analyses) => analyses.StatusAsync(desk.Study.Study));
        await desk.Coordinator.PostAsync(desk.Study.PathTo($"analyses/{status.All[0].Id}/choose"));
        await desk.Coordinator.PostAsync(desk.Study.PathTo("reports/draft"), ("Threshold", "4"));
        await desk.GetAsync("reports/draft/preview?team=true");
    }

    private static async Task PublishAsync(AnalysisDesk desk, int version)
    {
        await ReportAsync(desk);
        var reports = await (await desk.Coordinator.PostAsync(desk.Study.PathTo("reports/draft/publish"), ("version", $"{version}")))
            .AwaitJobAsync();
        Assert.Empty(reports.Errors);
        foreach (var link in reports.Document.QuerySelectorAll("a[href$='.pdf']").Take(3))
        {
            await desk.Coordinator.GetAsync(link.GetAttribute("href")!);
        }
    }

    /// <param name="options">The fields of the options form, as a query string.</param>
    private static async Task<Page> EstimateAsync(AnalysisDesk desk, string options)
    {
        var fields = options.Split('&').Select(option => option.Split('=', 2)).Select(parts => (parts[0], parts[1]));
        var result = await desk.EstimateAsync([.. fields]);
        Assert.Matches("/analyses/[0-9a-f-]{36}$", result.Path);
        await ReportAsync(desk);
        return result;
    }

    /// <summary>As each kind of visitor who sees something different. Those who are denied a page are shown the errors.</summary>
    private async Task<List<(Visitor, Page)>> OpenEveryEndpointAsync(bool onlyAfterClosing = false)
    {
        var pages = new List<(Visitor, Page)>();
        var endpoints = Expectations.All.Where(endpoint => endpoint.Method == HttpMethod.Get);
        foreach (var endpoint in endpoints.Where(endpoint => !onlyAfterClosing || endpoint is { OutlivesClosing: true, IsInStudy: true }))
        {
            Who[] visitors = endpoint.IsInStudy
                ? [Who.Coordinator, Who.Clinic, Who.Reader]
                : [Who.Anonymous, Who.Administrator, Who.Outsider];
            foreach (var who in visitors.Where(who => !endpoint.Route.EndsWith(".pdf", StringComparison.Ordinal) || who == Who.Clinic))
            {
                pages.Add((stage.Visitors[who], await stage.Visitors[who].GetAsync(stage.PathOf(endpoint, who))));
            }
        }

        return pages;
    }

    private async Task ShowAccountsAsync()
    {
        var account = await portal.AddAccountAsync(Text);
        var stranger = new Visitor(portal);
        await stranger.GetAsync("/invitations/lapsed");
        await stranger.GetAsync("/password/reset/lapsed");
        await stranger.TrySignInAsync(account, "wrong");
        await stranger.PostAsync("/password/forgotten", ("Email", account.Email!));

        var setUp = await (await (await portal.SignInAsync(account)).GetAsync("/account/authenticator")).SubmitAsync("Set up", Password);
        await setUp.SubmitAsync("Finish setting up", ("Code", "12345"));
        await setUp.SubmitAsync("Finish setting up", ("Code", new AuthenticatorApp(setUp.TextOf("#key")).NextCode()));
        await (await stranger.TrySignInAsync(account)).SubmitAsync("Sign in", ("Code", "12345"));

        var administrator = stage.Visitors[Who.Administrator];
        await administrator.PostAsync("/admin/accounts/invite", ("Email", "newcomer@example.org"));
        await stage.Full.Coordinator.PostAsync(stage.Full.Study.PathTo("team/invite"), ("Email", "reader@example.org"), ("Role", "Reader"));
        await stage.Full.Clinic.PostAsync($"{stage.Full.Home}/erase", ("Reference", "c-late"));
    }

    private async Task ShowSingleSignOnAsync()
    {
        var token = await portal.RunAsync(null, (Invitations invitations) => invitations.IssueAsync(new() { Email = "work@example.org" }));
        var visitor = new Visitor(portal);
        await visitor.SignInThroughAsync("work", Text);
        await visitor.ReturnAsAsync(await visitor.PostAsync($"/invitations/{token}", ("Name", Text), ("provider", "work")), Text);
        var elsewhere = new Visitor(portal);
        await elsewhere.SignInThroughAsync("work", Text, ("age", "3600"));
        await elsewhere.GetAsync("/account");
        await elsewhere.GetAsync("/account/work-accounts");
        await elsewhere.GetAsync("/account/sessions");
        await elsewhere.PostAsync("/sign-out");
    }

    private async Task ShowUploadsAsync()
    {
        const string Headings = DoubtfulStudy.Headings;
        var visit = await AgencyVisit.StartAsync(portal);
        var coordinator = await visit.CoordinatorAsync();
        await coordinator.GetAsync(visit.Study.PathTo("collection/identifiers"));
        await (await coordinator.GetAsync(visit.Study.PathTo($"submissions/{visit.Study.Agencies[1].Agency.Id}/reminder")))
            .SubmitAsync("Send the reminder");

        var unreadable = await visit.CheckAsync(Headings);
        await unreadable.SubmitAsync("Discard this upload");
        await visit.Contact.GetAsync(unreadable.Path);
        await visit.CheckAsync($"{Headings}\nK1,Marta,Brandt,03/04/1984,F");
        await visit.CheckAsync($"{Headings}\nK1,Marta,Brandt,1984-03-19,0\nK2,Ivo,Brandt,1979-10-22,1");
        await visit.SubmitAsync($"{Headings}\nK1,Marta,Brandt,1984-03-19,F\nK2,Ivo,Brandt,1979-13-45,M\nK3,,,2090-01-01,M");
    }

    private async Task ShowResultsFromTablesAsync()
    {
        var study = await portal.AddTableStudyAsync();
        var desk = new AnalysisDesk(portal, study, await portal.SignInAsync(study.Coordinator));
        await desk.GetAsync("analyses/new");
        await desk.GetAsync("table/counts?lists=A,B");
        await desk.PasteTableAsync("A,B,count\n1,0,40\n0,1,25\n");
        await EstimateAsync(desk, "Sensitivity=false");

        await desk.PasteTableAsync(TestTables.Toulouse);
        Page[] results =
        [
            await EstimateAsync(desk, "Selection=Backward&Uncertainty.Bootstrap=50&Forced=S1:S2"),
            await EstimateAsync(desk, "Formulas=.&Heterogeneity=Chao"),
            await EstimateAsync(desk, "Lists.Sources[1].IsLeftOut=true&Sensitivity=true"),
            await EstimateAsync(desk, "Uncertainty.Bayes=Graphs"),
            await EstimateAsync(desk, "Uncertainty.Bayes=LatentClasses&Uncertainty.Sweeps=10000"),
            await EstimateAsync(desk, "Sensitivity=true&Uncertainty.CompareMethods=true&Uncertainty.Sweeps=10000"),
        ];
        await desk.GetAsync($"analyses/compare?{string.Join('&', results.Select(result => $"analysis={result.Path[^36..]}"))}");
        var preview = await desk.GetAsync("reports/draft/preview");
        await desk.Coordinator.PostAsync(study.PathTo("reports/draft"), ("Threshold", "6"), ("Context", Text));
        await (await (await preview.SubmitAsync("Publish version 1")).AwaitJobAsync()).FollowAsync("Go back and try again");
        await PublishAsync(desk, version: 1);

        await desk.PasteTableAsync("A,B,C,age,count\n"
            + TestTables.Rows("0-49", 160, 140, 40, 120, 35, 30, 12)
            + TestTables.Rows("50-74", 200, 100, 90, 150, 20, 25, 40)
            + TestTables.Rows("75+", 14, 11, 0, 9, 0, 0, 0));
        await desk.Coordinator.PostAsync(study.PathTo("population"), ("Form.Input.Text", "age,population\n0-49,9000\n50-74,600\n75+,300"));
        await desk.Coordinator.PostAsync(study.PathTo("values"), ("Form.Variable", "age"), ("Form.Values", "75+"), ("Form.Name", "75-130"));
        await EstimateAsync(desk, "Strata=age&Selection=Aic");
        await EstimateAsync(desk, "Strata=age&SeparateStrata=true&Formulas=.");

        await (await (await desk.GetAsync("analyses/characteristics")).SubmitAsync("Estimate", ("Covariates", "age"))).InFullAsync();
        await ReportAsync(desk);
        var people = new Upload("File", "people.csv", "N,age,count\n1,20,300\n2,20,90\n3,20,20\n1,50,120\n2,50,12\n1,,9");
        var fromFile = await desk.GetAsync("analyses/characteristics?fromFile=true");
        await (await fromFile.SubmitAsync("Estimate", people, ("Columns", "age"), ("Contacts", "N"))).InFullAsync();
        await ReportAsync(desk);

        var contacts = await desk.GetAsync("analyses/one-list");
        await (await contacts.SubmitAsync("Estimate", ("Frequencies.Text", "contacts,count\n1,412\n2,61\n3,9"))).InFullAsync();
        await ReportAsync(desk);
        var multiplied = await (await desk.GetAsync("analyses/multiplier"))
            .SubmitAsync("Estimate", ("Benchmark", "300"), ("Sampled", "200"), ("WithEvent", "40"), ("Source", Text));
        await multiplied.InFullAsync();
        await PublishAsync(desk, version: 2);
        var pool = await desk.GetAsync("analyses/pool");
        await desk.Coordinator.PostAsync(
            study.PathTo("analyses/pool"),
            [.. pool.Document.QuerySelectorAll("[name=Analyses]").Select(box => ("Analyses", box.GetAttribute("value")!))]);
        await ReportAsync(desk);
        await desk.GetAsync("reports/draft/preview");
        await desk.GetAsync("analyses");
        await desk.GetAsync("audit");
    }

    /// <summary>The lists have initials only, so that no invented name has to be told from a word.</summary>
    private async Task ShowResultsFromLinkageAsync()
    {
        var study = await portal.AddSimulatedStudyAsync(new(600, IdentifierPreset.Initials.Scheme) { Coverage = [0.5, 0.4, 0.4] });
        var desk = new AnalysisDesk(portal, study, await portal.SignInAsync(study.Coordinator));
        await (await desk.Coordinator.PostAsync(study.PathTo("linkage"))).AwaitJobAsync();
        await desk.GetAsync($"linkage/{(await portal.LinkAsync(study)).Id}");
        await EstimateAsync(desk, "Strata=sex&Formulas=.");
        await EstimateAsync(desk, "Uncertainty.Bootstrap=50");
        await PublishAsync(desk, version: 1);
        await (await portal.SignInAsync(await portal.AddMemberAsync(study.Study, StudyRole.Reader))).GetAsync(study.PathTo());
    }

    private async Task ShowLinkageCautionsAsync()
    {
        var study = await portal.AddFaultyStudyAsync(IdentifierPreset.Initials.Scheme);
        var desk = new AnalysisDesk(portal, study, await portal.SignInAsync(study.Coordinator));
        var run = await portal.LinkAsync(study);
        await EstimateAsync(desk, "Formulas=.");
        await desk.GetAsync("linkage");
        await desk.GetAsync($"linkage/{run.Id}/cautions/1");
        await desk.Coordinator.PostAsync(study.PathTo($"linkage/{run.Id}/cautions/1"), ("Form.Reason", Text));
        await desk.GetAsync("reports/draft/preview");
        await (await desk.Coordinator.PostAsync(study.PathTo($"linkage/{run.Id}/conversions/1"))).AwaitJobAsync();
    }

    private async Task ShowUnsavedTextAsync()
    {
        var study = await portal.AddTableStudyAsync();
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var form = await coordinator.GetAsync(study.PathTo("reports/draft"));
        await form.SubmitAsync("Save and preview", ("Context", Text), ("Threshold", "9"));
        await coordinator.PostAsync("/sign-out");
        await form.SubmitAsync("Save and preview", ("Threshold", "7"));
        await coordinator.TrySignInAsync(study.Coordinator);
        await coordinator.GetAsync("/unsaved");
        await (await coordinator.GetAsync(form.Path)).SubmitAsync("Save and preview");
    }

    private async Task ShowRetirementAsync()
    {
        var study = await portal.AddStudyAsync();
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var page = await coordinator.GetAsync(study.PathTo("retirement"));
        await page.SubmitAsync("Delete the study for good");
        await page.SubmitAsync("Delete the study for good", ("Confirmation", "delete"));

        var published = stage.Full.Study;
        await stage.Full.Coordinator.PostAsync(published.PathTo("archive"));
        await stage.Full.Coordinator.PostAsync(published.PathTo("linkage"));
        await stage.Full.Coordinator.GetAsync("/");
        await (await stage.Full.Coordinator.GetAsync(published.PathTo("retirement"))).SubmitAsync("Take it out");
    }

    /// <summary>Sends each form that has something to type in twice: empty, and with far too much in every field.</summary>
    private async Task SpoilFormsAsync(List<(Visitor Visitor, Page Page)> pages)
    {
        foreach (var (visitor, page) in pages)
        {
            foreach (var form in page.Document.QuerySelectorAll("main form[method=post]").Cast<IHtmlFormElement>())
            {
                var target = new Uri(new Uri(portal.Address, page.Path), form.GetAttribute("action") ?? "").PathAndQuery;
                var names = form.QuerySelectorAll("textarea, select, input:not([type=hidden], [type=file], [type=checkbox])")
                    .Select(control => control.GetAttribute("name")!)
                    .ToList();
                if (names is not [] && formsTried.Add(target))
                {
                    await visitor.PostAsync(target, [.. names.Select(name => (name, new string('9', 4001)))]);
                    await visitor.PostAsync(target, [.. names.Select(name => (name, ""))]);
                }
            }
        }
    }

    /// <summary>For the notices, letters and audit events. What takes something away comes last, so that the rest still find it.</summary>
    private async Task PressEveryButtonAsync()
    {
        var buttons = Expectations.All.Where(endpoint => endpoint.Method == HttpMethod.Post && endpoint.Route != "sign-out");
        foreach (var endpoint in buttons.OrderBy(endpoint => Regex.Count(endpoint.Route, "remove|withdraw|abandon|members")))
        {
            var who = new[] { Who.Clinic, Who.Coordinator, Who.Administrator }.First(who => endpoint.Allowed.HasFlag(who));
            await (await stage.Visitors[who].PostAsync(stage.PathOf(endpoint, who))).AwaitJobAsync();
        }
    }
}
