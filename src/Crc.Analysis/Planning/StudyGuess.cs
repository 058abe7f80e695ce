using Crc.Analysis.Identifiers;
using Crc.Analysis.Sampling;
using Crc.Analysis.Simulation;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Planning;

/// <summary>What a coordinator expects of a study that has no data yet.</summary>
/// <param name="Coverage">For each list, the share of the people who will be on it.</param>
internal sealed record StudyGuess(int People, IReadOnlyList<double> Coverage)
{
    public const int MinStudies = 10;

    private const int MinPeople = 20;
    private const int MaxPeople = 200_000;
    private const int MinLists = 2;
    private const int MaxLists = 5;
    private const int MaxStudies = 1000;
    private const double MinCoverage = 0.001;
    private const double MaxCoverage = 0.99;
    private const double MinOddsRatio = 0.05;
    private const double MaxOddsRatio = 20;
    private const double MaxSlips = 0.5;

    /// <summary>About this many people are simulated for each scenario, unless a number of studies is asked for.</summary>
    private const int PeopleSimulated = 200_000;

    private const int MinDefaultStudies = 20;
    private const int MaxDefaultStudies = 200;

    /// <summary>The odds ratio between the first two lists.</summary>
    public double Dependence { get; init; } = 1;

    /// <summary>The odds ratio within every other pair.</summary>
    public double OtherDependence { get; init; } = 1;

    /// <summary>The key of an <see cref="IdentifierPreset"/>.</summary>
    public string Identifiers { get; init; } = IdentifierPreset.Initials.Key;

    /// <summary>The share of records with a clerical slip.</summary>
    public double Slips { get; init; } = 0.1;

    /// <summary>How many studies to simulate for each scenario. If null, the larger the population, the fewer are simulated.</summary>
    public int? Studies { get; init; }

    public int Seed { get; init; } = RandomStream.DefaultSeed;

    public int CountStudies() => Studies ?? Math.Clamp(PeopleSimulated / People, MinDefaultStudies, MaxDefaultStudies);

    public IdentifierPreset? FindPreset() => IdentifierPreset.All.FirstOrDefault(preset => preset.Key == Identifiers);

    /// <summary>Why it cannot be simulated; null if it can.</summary>
    public GuessRefusal? Validate() => this switch
    {
        { People: < MinPeople or > MaxPeople } => new GuessRefusal.PeopleOutOfRange(MinPeople, MaxPeople),
        { Coverage.Count: < MinLists or > MaxLists } => new GuessRefusal.ListsOutOfRange(MinLists, MaxLists),
        _ when !Coverage.All(IsAllowedCoverage) => new GuessRefusal.CoverageOutOfRange(MinCoverage, MaxCoverage),
        _ when !IsAllowedOddsRatio(Dependence) || !IsAllowedOddsRatio(OtherDependence) =>
            new GuessRefusal.OddsRatioOutOfRange(MinOddsRatio, MaxOddsRatio),
        not { Slips: >= 0 and <= MaxSlips } => new GuessRefusal.SlipsOutOfRange(MaxSlips),
        { Studies: < MinStudies or > MaxStudies } => new GuessRefusal.StudiesOutOfRange(MinStudies, MaxStudies),
        _ when FindPreset() is null => new GuessRefusal.UnknownIdentifiers([.. IdentifierPreset.All.Select(preset => preset.Key)]),
        _ => null,
    };

    public StudyDesign Design()
    {
        var pairs = Bits.Pairs(Coverage.Count)
            .Select((pair, index) => new ListDependence(Bits.First(pair), Bits.Last(pair), index == 0 ? Dependence : OtherDependence));
        return new StudyDesign(People, FindPreset()!.Scheme) { Dependence = [.. pairs], Slips = Slips }.Covering(Coverage);
    }

    private static bool IsAllowedCoverage(double share) => share is >= MinCoverage and <= MaxCoverage;

    private static bool IsAllowedOddsRatio(double ratio) => ratio is >= MinOddsRatio and <= MaxOddsRatio;
}
