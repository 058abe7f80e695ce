using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Simulation;

/// <summary>Being on one of these lists multiplies the odds of being on the other.</summary>
internal sealed record ListDependence(int First, int Second, double OddsRatio);

/// <summary>An invented population, and how its lists come about.</summary>
internal sealed record StudyDesign(int People, IdentifierScheme Scheme)
{
    /// <summary>For each list, the chance that a person is on it, before any dependence. At most twelve.</summary>
    public IReadOnlyList<double> Coverage { get; init; } = [0.3, 0.25, 0.2];

    public IReadOnlyList<ListDependence> Dependence { get; init; } = [];

    /// <summary>The chance that a record has a clerical slip; having had one, it has the same chance of another.</summary>
    public double Slips { get; init; } = 0.1;

    /// <summary>The chance that a list records a person again; having done so, it has the same chance once more.</summary>
    public double Repeats { get; init; } = 0.05;

    /// <summary>The share of people who are the twin of another.</summary>
    public double Twins { get; init; } = 0.005;

    /// <summary>The share of people who have another's surname and address.</summary>
    public double Housemates { get; init; } = 0.03;

    /// <summary>Contacts fall in this year, and ages are as at its start.</summary>
    public int Year { get; init; } = 2025;
}
