using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Crc.Portal.Tests.Commands;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Promises;

/// <summary>Everything that someone's script or bookmark may rely on, one fact to a line.</summary>
internal static class PublicInterface
{
    /// <summary>Each route with its method, and then with each field that it reads from a form or a query.</summary>
    public static IEnumerable<string> Routes(TestPortal portal)
    {
        var models = portal.Services.GetRequiredService<IModelMetadataProvider>();
        return
            from endpoint in portal.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            from method in endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET"]
            let route = Regex.Replace(endpoint.RoutePattern.RawText!, @"\{.*?\}", "{}").Trim('/')
            from name in FieldsOf(endpoint, models).Prepend("")
            select $"{method} /{route} {name.ToLowerInvariant()}".TrimEnd();
    }

    /// <summary>Each command, with each of its flags and each value that a flag lists, as its help gives them.</summary>
    public static async Task<List<string>> CommandsAsync()
    {
        var lines = new List<string>();
        var overview = (await CommandRun.OfAsync("--help")).Output;
        var verbs = Regex.Matches(overview, @"^  ([a-z]+)( <\w+>)?  ", RegexOptions.Multiline).Select(verb => verb.Groups[1].Value);
        foreach (var verb in verbs.Prepend(null))
        {
            var help = verb is null ? overview : (await CommandRun.OfAsync(verb, "--help")).Output;
            foreach (Match flag in Regex.Matches(help, @"^  (?:-\S, )*(--[\w-]+)(?: <([\w-]+(?:\|[\w-]+)+)>)?", RegexOptions.Multiline))
            {
                var values = flag.Groups[2].Value.Split('|').Prepend("");
                lines.AddRange(values.Select(value => $"{verb ?? "crc"} {flag.Groups[1]} {value}".TrimEnd()));
            }
        }

        return lines;
    }

    /// <summary>The members that each command prints with <c>--json</c>, with their types and any codes that they hold.</summary>
    public static async Task<List<string>> JsonMembersAsync()
    {
        using var folder = new ScratchFolder();
        var lines = new List<string>();
        foreach (var arguments in Runs(folder))
        {
            var run = await CommandRun.OfAsync([.. arguments, "--json"]);
            Assert.True(run.ExitCode == 0, $"crc {string.Join(' ', arguments)}: {run.Error}");
            lines.AddRange(Members(JsonNode.Parse(run.Output), "").Select(member => $"{arguments[0]} {member}"));
        }

        return lines;
    }

    private static string[][] Runs(ScratchFolder folder)
    {
        var three = folder.Write("three.csv", TestTables.Toulouse);
        var strata = folder.Write("strata.csv", "A,B,C,age,count\n"
            + TestTables.Rows("0-49", 160, 140, 40, 120, 35, 30, 12)
            + TestTables.Rows("50-74", 200, 100, 90, 150, 20, 25, 40)
            + TestTables.Rows("75+", 14, 11, 0, 9, 0, 0, 0));
        var population = folder.Write("population.csv", "age,population\n0-49,40000\n50-74,6000\n75+,3000");
        var clinic = folder.Write("clinic.csv", string.Join('\n', [DoubtfulStudy.Headings, .. DoubtfulStudy.Clinic, "c9,Ida,Roth,soon,F"]));
        var police = folder.Write("police.csv", string.Join('\n', [DoubtfulStudy.Headings, .. DoubtfulStudy.Police]));
        return
        [
            ["read", clinic],
            ["read", clinic, "--keep", "soundex"],
            ["link", clinic, police],
            ["link", clinic, police, "--method", "rules"],
            ["analyse", clinic, police, "--bootstrap", "50"],
            ["estimate", three, "--compare", "--sweeps", "10000", "--sensitivity", "--population", "100000"],
            ["estimate", three, "--select", "sic"],
            ["estimate", three, "--select", "dic"],
            ["estimate", three, "--select", "sparse"],
            ["estimate", three, "--select", "forward", "--bootstrap", "50"],
            ["estimate", three, "--model", "S1*S3", "--heterogeneity", "chao"],
            ["estimate", three, "--bayes", "graphs"],
            ["estimate", three, "--bayes", "latent-classes", "--sweeps", "10000"],
            ["estimate", three, "--drop", "S2"],
            ["estimate", strata, "--strata", "age", "--select", "aic", "--population", population],
            ["estimate", strata, "--strata", "age", "--separate", "--bootstrap", "50", "--population", population],
            ["estimate", folder.Write("apart.csv", "A,B,count\n1,0,40\n0,1,25\n")],
            ["single", folder.Write("contacts.csv", "contacts,count\n1,412\n2,61\n3,9\n4,3")],
            ["plan", "--people", "300", "--coverage", "50,40,30", "--studies", "10"],
        ];
    }

    private static IEnumerable<string> Members(JsonNode? node, string path) => node switch
    {
        null => [path],
        JsonObject members => members.SelectMany(member => Members(member.Value, $"{path}.{member.Key}").Prepend($"{path}.{member.Key}")),
        JsonArray items => items.SelectMany(item => Members(item, $"{path}[]")),
        _ => node.GetValueKind() switch
        {
            JsonValueKind.Number => [$"{path} number"],
            JsonValueKind.String when Regex.IsMatch($"{node}", "^[a-z][A-Za-z-]+$") => [$"{path} text", $"{path} \"{node}\""],
            JsonValueKind.String => [$"{path} text"],
            _ => [$"{path} boolean"],
        },
    };

    private static IEnumerable<string> FieldsOf(RouteEndpoint endpoint, IModelMetadataProvider models) =>
        from parameter in endpoint.Metadata.GetMetadata<ActionDescriptor>()?.Parameters ?? []
        where endpoint.RoutePattern.GetParameter(parameter.Name) is null && parameter.BindingInfo?.BindingSource?.IsFromRequest != false
        let model = models.GetMetadataForType(parameter.ParameterType)
        from name in FieldsOf(model, parameter.BindingInfo?.BinderModelName ?? (IsForm(model) ? "" : parameter.Name))
        select name.TrimStart('.');

    private static IEnumerable<string> FieldsOf(ModelMetadata model, string name) => !IsForm(model) ? [name]
        : model.ElementMetadata is { } item ? FieldsOf(item, $"{name}[]")
        : model.Properties
            .Where(property => property is { IsBindingAllowed: true, IsReadOnly: false })
            .SelectMany(property => FieldsOf(property, $"{name}.{property.BinderModelName ?? property.Name}"));

    private static bool IsForm(ModelMetadata model) =>
        (model.ElementMetadata ?? model) is { IsComplexType: true, ModelType.IsInterface: false };
}
