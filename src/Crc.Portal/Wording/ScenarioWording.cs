using Crc.Analysis.Planning;

namespace Crc.Portal.Wording;

/// <summary>What the planner calls each variant of a study.</summary>
internal static class ScenarioWording
{
    public static string Label(this Scenario scenario) => scenario switch
    {
        Scenario.AsPlanned => T("As planned"),
        Scenario.AnotherList => T("One more list"),
        Scenario.FullNames => T("Full names and postcode"),
        Scenario.PerfectMatching => T("Perfect matching"),
        _ => throw new ArgumentOutOfRangeException(nameof(scenario)),
    };
}
