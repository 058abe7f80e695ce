using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;
using Crc.Portal.Forms;
using Crc.Portal.Tests.Access;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Forms;

/// <summary>Opens every page as a signed-in visitor, to find a form that could lose text or overwrite a newer save.</summary>
public sealed class EveryFormTests
{
    /// <summary>
    /// The actions whose forms add something, search or change only what is the visitor's own, and so replace no colleague's save.
    /// </summary>
    private static readonly string[] OnlyAdd =
    [
        "Studies.Create", "Studies.Repeat", "Team.Invite", "Accounts.Invite", "Agencies.AddAgency", "Register.Add", "Uploads.Columns",
        "Uploads.Answer", "Uploads.ReadDifferently", "Erasure.Search", "People.Find", "People.FindOther", "Linkage.Start", "Checks.Audit",
        "Options.New", "OneList.Contacts", "OneList.Multiplier", "Planner.Simulate", "Pool.Pool",
        "Characteristics.Index",

        // Each of these is refused once a colleague has done it, or has changed what it names.
        "Closing.Close", "Version.Withdraw", "Cautions.Acknowledge", "Answers.Answer", "Values.Index", "People.Split",
        "Retirement.Delete",
    ];

    private readonly List<string> faults = [];
    private readonly HashSet<string> guarded = [];

    [Fact]
    public async Task Every_form_keeps_its_text_and_every_editing_form_notices_a_newer_save()
    {
        await using var portal = await TestPortal.StartAsync(Database.Sqlite);
        var stage = await Stage.SetAsync(portal);
        var posts = portal.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods.Contains("POST") == true)
            .ToList();

        foreach (var page in await OpenEveryPageAsync(stage))
        {
            foreach (var form in page.Document.QuerySelectorAll("main form[method=post]").Cast<IHtmlFormElement>())
            {
                var target = new Uri(new Uri(portal.Address, page.Path), form.GetAttribute("action") ?? "").AbsolutePath;
                Check(form, posts.Single(endpoint => Matches(endpoint, target)), portal.Services.GetRequiredService<PageSeal>());
            }
        }

        var editing = posts.Where(endpoint => endpoint.Metadata.GetMetadata<EditsAttribute>() is not null).Select(Name);
        faults.AddRange(editing.Except(guarded).Select(action => $"No page has a guarded form for {action}."));
        Violations.AssertNone("These forms can lose someone's work", faults.Distinct());
    }

    private static async Task<List<Page>> OpenEveryPageAsync(Stage stage)
    {
        var pages = new List<Page>();
        var endpoints = Expectations.All.Where(endpoint => endpoint.Method == HttpMethod.Get && !endpoint.Route.Contains('.'));
        foreach (var endpoint in endpoints.Where(endpoint => endpoint.Allowed != Who.Everyone))
        {
            var who = new[] { Who.Coordinator, Who.Clinic, Who.Administrator }.First(who => endpoint.Allowed.HasFlag(who));
            var query = endpoint.Route.EndsWith("table/counts", StringComparison.Ordinal) ? "?lists=A,B" : "";
            pages.Add(await stage.Visitors[who].GetAsync(stage.PathOf(endpoint, who) + query));
        }

        // The identifiers can be changed only in a study that has no list yet, and a population removed only once it is there.
        var study = await stage.Full.Portal.AddStudyAsync();
        var coordinator = await stage.Full.Portal.SignInAsync(study.Coordinator);
        pages.Add(await coordinator.GetAsync(study.PathTo("collection/identifiers")));
        pages.Add(await coordinator.PostAsync(study.PathTo("population"), ("Form.Input.Text", "population\n5000")));
        return pages;
    }

    private static bool Matches(RouteEndpoint endpoint, string path) =>
        Regex.IsMatch(path.Trim('/'), $"^{Regex.Replace(endpoint.RoutePattern.RawText!.Trim('/'), @"\{.*?\}", "[0-9a-f-]+")}$");

    private static string Name(Endpoint endpoint)
    {
        var action = endpoint.Metadata.GetRequiredMetadata<ControllerActionDescriptor>();
        return $"{action.ControllerName}.{action.ActionName}";
    }

    private void Check(IHtmlFormElement form, Endpoint endpoint, PageSeal seal)
    {
        var name = Name(endpoint);
        var stamp = seal.Open<FormStamp>(form.QuerySelector($"[name={FormStamp.FieldName}]")?.GetAttribute("value"));
        var kept = stamp?.Fields.Select(field => field.Name).ToList() ?? [];
        List<string> Named(string selector) => [.. form.QuerySelectorAll(selector).Select(control => control.GetAttribute("name")!)];

        const string Secret = "[type=password], [autocomplete=one-time-code]";
        const string Typed = $"textarea[name], input:not([type=hidden], [type=file], [type=checkbox], [type=radio], {Secret})";
        faults.AddRange(Named(Typed).Except(kept).Select(field => $"{name} does not keep {field}: use Html.Field or Html.KeepText."));
        faults.AddRange(Named(Secret).Intersect(kept).Select(field => $"{name} keeps the secret {field}."));

        if (endpoint.Metadata.GetMetadata<EditsAttribute>() is null)
        {
            var hasFields = Named($"{Typed}, select, [type=checkbox], [type=radio]") is not [];
            faults.AddRange(hasFields && !OnlyAdd.Contains(name) ? [$"{name} needs [Edits], or a place in {nameof(OnlyAdd)}."] : []);
        }
        else if (stamp?.Baseline is null)
        {
            faults.Add($"The page with the form for {name} needs [Edits] too.");
        }
        else
        {
            guarded.Add(name);
        }
    }
}
