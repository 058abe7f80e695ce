using Crc.Analysis.Identifiers;
using Crc.Data.Studies;

namespace Crc.Portal.Demo;

/// <summary>The study that waits for a newcomer to upload the sample lists.</summary>
internal static class OpenStudy
{
    public static Task AddAsync(DemoSteps steps) => steps.DefineAsync(
        new StudyDefinition(
            "Opioid use in Riverton (try it yourself)",
            "People who used opioids without a prescription during the year. The town is invented; its lists are in the samples folder.",
            "Riverton")
        {
            MinimumAge = 15,
            MaximumAge = 64,
            Population = 210_000,
        }.InYear(2025),
        IdentifierPreset.Names,
        new("Treatment", "Drug Treatment Service", "Clients who were in treatment. Upload treatment.xlsx."),
        new("Needles", "Needle Exchange", "People who collected equipment. Upload needle-exchange.csv."),
        new("Police", "Police", "People found in possession. Upload police.csv."));

    public static StudyDefinition InYear(this StudyDefinition definition, int year) =>
        definition with { PeriodStart = new DateOnly(year, 1, 1), PeriodEnd = new DateOnly(year, 12, 31) };
}
