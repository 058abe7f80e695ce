using System.Text;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Inclusion;

/// <summary>A list after the inclusion rules.</summary>
/// <param name="Included">Each with its values renamed, and its area spelled as in the rules, so that lists share their strata.</param>
/// <param name="Unchecked">Included records that lack what a rule needs, by that rule.</param>
internal sealed record ScreenedList(
    IReadOnlyList<PersonRecord> Included,
    IReadOnlyDictionary<ExclusionReason, int> Excluded,
    IReadOnlyDictionary<ExclusionReason, int> Unchecked);

/// <summary>Applies the inclusion rules to one list.</summary>
/// <remarks>
/// A record that lacks what a rule needs stays in: the agency was asked for cases, and a self-help group has no diagnoses to give.
/// Only on a list that does give codes is a record without one left out.
/// </remarks>
internal sealed class Screening
{
    private static readonly ExclusionReason[] Reasons = Enum.GetValues<ExclusionReason>();

    private readonly InclusionRules rules;
    private readonly bool listGivesCodes;
    private readonly string[] codePrefixes;
    private readonly Renamings renamings;
    private readonly List<string> listedAreas;
    private readonly Dictionary<(string? Area, string? Postcode), string?> places = [];

    private Screening(InclusionRules rules, bool listGivesCodes)
    {
        this.rules = rules;
        this.listGivesCodes = listGivesCodes;
        codePrefixes = [.. rules.CodePrefixes.Select(MatchText.Normalise)];
        renamings = new Renamings(rules.Renamings);
        listedAreas = [.. rules.Areas.Select(RenameArea).OfType<string>()];
    }

    public static ScreenedList Apply(InclusionRules rules, IReadOnlyList<PersonRecord> records)
    {
        var screening = new Screening(rules, records.Any(record => record.Codes.Count > 0));
        var included = new List<PersonRecord>(records.Count);
        var excluded = new int[Reasons.Length];
        var untested = new int[Reasons.Length];
        foreach (var record in records)
        {
            // These are in the order of the reasons, and are null where the record lacks what the rule needs.
            bool?[] passes =
                [screening.InPeriod(record), screening.InAgeRange(record), screening.InArea(record), screening.HasCode(record)];
            if (Array.IndexOf(passes, false) is >= 0 and var failed)
            {
                excluded[failed]++;
                continue;
            }

            included.Add(screening.WithFinalNames(record));
            for (var rule = 0; rule < passes.Length; rule++)
            {
                untested[rule] += passes[rule] is null ? 1 : 0;
            }
        }

        return new ScreenedList(included, ByReason(excluded), ByReason(untested));
    }

    private static Dictionary<ExclusionReason, int> ByReason(int[] counts) =>
        Reasons.Zip(counts).Where(pair => pair.Second > 0).ToDictionary();

    private bool? InPeriod(PersonRecord record) =>
        rules is { PeriodStart: null, PeriodEnd: null } ? true
        : record.EventDate is { } seen ? !(seen < rules.PeriodStart || seen > rules.PeriodEnd)
        : null;

    private bool? InAgeRange(PersonRecord record) =>
        rules is { MinimumAge: null, MaximumAge: null } ? true
        : rules.ComputeAge(record) is { } age ? !(age < rules.MinimumAge || age > rules.MaximumAge)
        : null;

    private bool? InArea(PersonRecord record)
    {
        if (rules is { Areas: [], PostcodePrefixes: [] } || FindPlace(record) is not null)
        {
            return true;
        }

        var hasArea = rules.Areas is not [] && RenameArea(record.Area ?? record.Residence) is not null;
        var hasPostcode = rules.PostcodePrefixes is not [] && record.Postcode is not null;
        return hasArea || hasPostcode ? false : null;
    }

    private bool? HasCode(PersonRecord record) =>
        codePrefixes is [] ? true
        : listGivesCodes ? record.Codes.Select(MatchText.Normalise).Any(Qualifies)
        : null;

    private bool Qualifies(string code) => codePrefixes.Any(prefix => code.StartsWith(prefix, StringComparison.Ordinal));

    /// <returns>The part of the study's area that the record lies in, if any.</returns>
    private string? FindPlace(PersonRecord record)
    {
        if (rules is { Areas: [], PostcodePrefixes: [] })
        {
            return null;
        }

        var area = record.Area ?? record.Residence;
        var postcode = record.Postcode;
        if (!places.TryGetValue((area, postcode), out var place))
        {
            var prefix = postcode is null ? null : rules.PostcodePrefixes.FirstOrDefault(listed => PostcodePrefix.Covers(listed, postcode));
            places[(area, postcode)] = place = FindListed(RenameArea(area)) ?? (prefix is null ? null : RenameArea(record.Area) ?? prefix);
        }

        return place;
    }

    /// <summary>An area that is written in another script than the rules is compared in Latin letters.</summary>
    private string? FindListed(string? area) => area is null ? null
        : listedAreas.Find(listed => Spelling.AreSame(listed, area))
            ?? listedAreas.Find(listed => Ascii.IsValid(listed) != Ascii.IsValid(area)
                && MatchText.Normalise(listed) == MatchText.Normalise(area));

    private string? RenameArea(string? area) => area is null ? null : Rename(Level.AreaVariable, area);

    /// <returns>Null for a value that the coordinator has declared to be unknown.</returns>
    private string? Rename(string variable, string value) =>
        renamings.Apply(variable, value) is var name && name != value && UnknownLevels.IsUnknown(name) ? null : name;

    private PersonRecord WithFinalNames(PersonRecord record)
    {
        var area = FindPlace(record) ?? RenameArea(record.Area);
        if (renamings.IsEmpty || record.Categories.All(category => Rename(category.Key, category.Value) == category.Value))
        {
            return area == record.Area ? record : record with { Area = area };
        }

        var categories = record.Categories.Select(category => (category.Key, Name: Rename(category.Key, category.Value)))
            .Where(category => category.Name is not null)
            .ToDictionary(category => category.Key, category => category.Name!);
        return record with { Area = area, Categories = categories };
    }
}
