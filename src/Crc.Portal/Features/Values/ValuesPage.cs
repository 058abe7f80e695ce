using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Tables;
using Crc.Data.Studies;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Values;

internal sealed class RenameForm
{
    public string? Variable { get; set; }

    [Display(Name = "Values", Description = "Tick several to merge them, or one to rename it.")]
    public List<string> Values { get; set; } = [];

    [Display(
        Name = "Name",
        Description = "Left blank, merged values take the name of the commonest. Enter “unknown” for values that mean nothing.")]
    [StringLength(200, ErrorMessage = "{0} can have at most {1} characters.")]
    public string? Name { get; set; }
}

internal sealed record ValuesPage(StudySource Source, IReadOnlyList<ValueTally> Tallies, RenameForm Form)
{
    /// <summary>A form may send about a thousand fields. The rest come into view as these are merged.</summary>
    public const int MaxShown = 1000;

    private const int SpellingsShown = 6;

    /// <summary>The variable that was asked for; otherwise the areas. Null when the study has no values yet.</summary>
    public ValueTally? Shown => Tallies.FirstOrDefault(tally => tally.Variable == Form.Variable)
        ?? Tallies.OrderBy(tally => !Level.AreSameVariable(tally.Variable, Level.AreaVariable)).FirstOrDefault();

    public IEnumerable<Choice> Choices => (Shown?.Values ?? [])
        .Take(MaxShown)
        .OrderBy(value => Spelling.Key(value.Name), StringComparer.Ordinal)
        .Select(value => new Choice(value.Name, value.Name, Sentences(Describe(value), DescribeSpellings(value))));

    public static string PathOf(string? variable) => $"values?variable={Uri.EscapeDataString(variable ?? "")}";

    public string Label(ValueTally tally) =>
        Source == StudySource.Lists && tally.Variable == Level.AreaVariable ? T("Area") : tally.Variable;

    public string Describe(ValueCount value) => Source == StudySource.Table
        ? Plural(value.Count, $"{value.Count:N0} person.", $"{value.Count:N0} people.")
        : Plural(value.Count, $"{value.Count:N0} record.", $"{value.Count:N0} records.");

    private static string? DescribeSpellings(ValueCount value) =>
        value.Given.Except([value.Name]).Take(SpellingsShown).ToList() is [_, ..] others
            ? T($"Includes: {string.Join(", ", others)}.")
            : null;
}
