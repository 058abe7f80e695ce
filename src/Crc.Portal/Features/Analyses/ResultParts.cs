using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Features.Analyses;

/// <param name="Key">What the address calls it, as in <c>?part=models</c>.</param>
/// <param name="Tab">Its short name, in the row of links.</param>
internal sealed record ResultPart(string Key, string Tab, string Title, IReadOnlyList<Block> Blocks);

/// <summary>Divides all of a result but its answer and cautions among pages of their own.</summary>
internal static class ResultParts
{
    public const string Groups = "groups";
    public const string Method = "method";

    /// <summary>The answer and every part on one page, for printing and searching.</summary>
    public const string Everything = "all";

    /// <param name="variables">What the analysis divides people by, such as district.</param>
    public static List<ResultPart> Divide(ResultSections sections, IReadOnlyList<string> variables)
    {
        var groups = variables.Count > 0 ? T($"By {ListVariables(variables)}") : T("Prevalence");
        List<ResultPart> parts =
        [
            new(Groups, groups, groups, [.. sections.RateChart, .. sections.Rates]),
            new("characteristics", T("Characteristics"), T("Who is missed"), sections.Characteristics),
            new("range", T("Range"), T("The range and the back-test"), [.. sections.Ranges, .. sections.BackTests]),
            new("counts", T("Counts"), T("The counts"), [.. sections.Overlap, .. sections.Counts, .. sections.Lists]),
            new(Method, T("Method"), T("How it was estimated"), [.. sections.Method, .. sections.ModelChart]),
            new("models", T("Models"), T("Models"), sections.Models),
            new("sensitivity", T("Sensitivity"), T("If the assumptions are wrong"), sections.Sensitivity),
            new("diagnostics", T("Diagnostics"), T("Diagnostics"), sections.Diagnostics),
        ];
        return parts.FindAll(part => part.Blocks.Count > 0);
    }
}
