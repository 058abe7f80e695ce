using System.Text.RegularExpressions;
using Crc.Portal.Tests.Source;
using Crc.Tests.Support;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Crc.Portal.Tests.Links;

/// <summary>Checks the addresses that are written in the source. The tour of every page checks those that are put together.</summary>
public sealed class WrittenLinkTests(Portals portals)
{
    /// <summary>The methods that take an address, each with the start that it gives to it.</summary>
    private static readonly Dictionary<string, string> Starts = new()
    {
        ["PathTo"] = "/studies/*/",
        ["RedirectToStudy"] = "/studies/*/",
        ["AgencyPath"] = "/studies/*/submissions/*/",
        ["RedirectToAgency"] = "/studies/*/submissions/*/",
        ["LocalRedirect"] = "",
        ["Redirect"] = "",
    };

    [Fact]
    public async Task Every_address_in_the_source_has_a_route()
    {
        var routes = new RouteTable(await portals.OnAsync(Database.Sqlite));
        var links = SourceFile.In("Crc.Portal").SelectMany(file => InCalls(file).Concat(InMarkup(file))).ToList();

        Assert.Contains(links, link => link.Path == "/studies/*/jobs/*");
        Assert.False(routes.Answers(null, "/studies/*/jobs/latest"));
        Violations.AssertNone(
            "These lead nowhere",
            links.Where(link => !routes.Answers(null, link.Path.Split('?', '#')[0])).Select(link => $"{link.Place}: {link.Path}"));
    }

    /// <summary>An address that starts with a value is left out, because that value may be several segments long.</summary>
    private static IEnumerable<(string Place, string Path)> InCalls(SourceFile file) =>
        from call in Call.Find(file, [.. Starts.Keys])
        from argument in call.Arguments.Take(1).SelectMany(Alternatives)
        let path = WrittenString.Read(argument)?.Key
        where path is not null && !path.StartsWith('{') && !path.EndsWith("}/{1}", StringComparison.Ordinal)
        select (call.Place, Starts[call.Method] + Regex.Replace(path, @"\{\d+\}", RouteTable.AnyValue));

    private static IEnumerable<ExpressionSyntax> Alternatives(ExpressionSyntax argument) =>
        argument is ConditionalExpressionSyntax choice ? [.. Alternatives(choice.WhenTrue), .. Alternatives(choice.WhenFalse)] : [argument];

    private static IEnumerable<(string Place, string Path)> InMarkup(SourceFile file) =>
        from link in Regex.Matches(file.Text, """(?:href|action|src)="(/[^"]*)""")
        select (file.PlaceOf(link.Index), Regex.Replace(link.Groups[1].Value, @"@[\w.]+|\{.*?\}", RouteTable.AnyValue));
}
