using Crc.Data.Studies;

namespace Crc.Portal.Reports.Content;

/// <summary>A study's definition in words, the same on every page and in every report.</summary>
internal static class StudyWording
{
    private const int MaxSummaryLength = 420;

    public static string? Period(this Study study) => study.Definition.Period();

    public static string Ages(this Study study) => study.Definition.Ages();

    public static string AreaAndPeriod(this Study study) => study.Definition.AreaAndPeriod();

    /// <returns>"2025" for a calendar year, otherwise both dates; null if the study has no period.</returns>
    public static string? Period(this StudyDefinition study) => (study.PeriodStart, study.PeriodEnd) switch
    {
        ({ DayOfYear: 1 } start, { Month: 12, Day: 31 } end) => start.Year == end.Year ? $"{start.Year}" : T($"{start.Year} to {end.Year}"),
        ({ } start, { } end) => Format.Period(start, end),
        _ => null,
    };

    public static string Ages(this StudyDefinition study) => (study.MinimumAge, study.MaximumAge) switch
    {
        (null, null) => T("All ages"),
        (var youngest, null) => T($"{youngest} and over"),
        (null, var oldest) => T($"Up to {oldest}"),
        var (youngest, oldest) => T($"{youngest} to {oldest}"),
    };

    public static string AreaAndPeriod(this StudyDefinition study) => study.Period() is { } period ? $"{study.Area}, {period}" : study.Area;

    /// <summary>The case definition and the ages, in a few lines at most.</summary>
    public static string Summarise(this StudyDefinition study)
    {
        var cases = study.CaseDefinition.ReplaceLineEndings(" ").Trim();
        var sentence = cases.Length > MaxSummaryLength ? $"{cases[..MaxSummaryLength]}…"
            : char.IsLetterOrDigit(cases.LastOrDefault()) ? $"{cases}."
            : cases;
        return Sentences(sentence, (study.MinimumAge ?? study.MaximumAge) is null ? null : T($"Ages: {study.Ages()}."));
    }

    public static Facts Facts(this StudyDefinition study) => new(
    [
        new(T("Case definition"), study.CaseDefinition),
        new(T("Area"), study.Area),
        new(T("Period"), study.Period() ?? T("Not given")),
        new(T("Ages"), study.Ages()),
        new(T("Population"), study.Population is { } population ? Format.Count(population) : T("Not given")),
    ]);
}
