using Crc.Analysis.Identifiers;
using Crc.Analysis.Sampling;
using Crc.Analysis.Simulation;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Planning;

/// <summary>What a coordinator expects of a study that has no data yet.</summary>
/// <param name="Coverage">For each list, the share of the people who will be on it.</param>
internal sealed record StudyGuess(int People, IReadOnlyList<double> Coverage)
{
    public const int MinPeople = 20;
    public const int MostPeople = 200_000;
    public const int MaxLists = 5;
    public const int MinStudies = 10;
    public const int MaxStudies = 1000;

    /// <summary>The odds ratio between the first two lists.</summary>
    public double Dependence { get; init; } = 1;

    /// <summary>The odds ratio within every other pair.</summary>
    public double OtherDependence { get; init; } = 1;

    /// <summary>The key of an <see cref="IdentifierPreset"/>.</summary>
    public string Identifiers { get; init; } = IdentifierPreset.Initials.Key;

    /// <summary>The share of records with a clerical slip.</summary>
    public double Slips { get; init; } = 0.1;

    /// <summary>How many to simulate for each scenario. If null, fewer the larger they are.</summary>
    public int? Studies { get; init; }

    public int Seed { get; init; } = RandomStream.DefaultSeed;

    public IdentifierPreset? Preset() => IdentifierPreset.All.FirstOrDefault(preset => preset.Key == Identifiers);

    /// <summary>Why it cannot be simulated; null if it can.</summary>
    public Refusal? Problem() => this switch
    {
        { People: < MinPeople or > MostPeople } => new(
            $"The planner simulates from {MinPeople} to {OldFormat.Count(MostPeople)} people. For a larger population, plan one region."),
        { Coverage.Count: < 2 or > MaxLists } => new($"Give the coverage of 2 to {MaxLists} lists. Count similar agencies as one list."),
        _ when !Coverage.All(share => share is >= 0.001 and <= 0.99) => new("Each list's coverage must be from 0.1% to 99%."),
        not { Dependence: >= 0.05 and <= 20, OtherDependence: >= 0.05 and <= 20 } =>
            new("An odds ratio must be from 0.05 to 20. Use 1 for lists that are independent."),
        not { Slips: >= 0 and <= 0.5 } => new("The share of records with a slip must be from 0% to 50%. One in ten is common."),
        { Studies: < MinStudies or > MaxStudies } => new($"Simulate from {MinStudies} to {OldFormat.Count(MaxStudies)} studies."),
        _ when Preset() is null =>
            new($"The identifiers must be one of {string.Join(", ", IdentifierPreset.All.Select(preset => preset.Key))}."),
        _ => null,
    };

    public StudyDesign Design()
    {
        var pairs = Bits.Pairs(Coverage.Count)
            .Select((pair, index) => new ListDependence(Bits.First(pair), Bits.Last(pair), index == 0 ? Dependence : OtherDependence));
        return new StudyDesign(People, Preset()!.Scheme) { Dependence = [.. pairs], Slips = Slips }.Covering(Coverage);
    }
}
