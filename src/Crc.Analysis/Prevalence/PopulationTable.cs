namespace Crc.Analysis.Prevalence;

/// <param name="Levels">One for each of the table's variables.</param>
internal sealed record PopulationGroup(IReadOnlyList<string> Levels, double People);

/// <summary>The people who live in the study's area, by any of age, sex and area. With no variables it is one total.</summary>
internal sealed record PopulationTable(IReadOnlyList<string> Variables, IReadOnlyList<PopulationGroup> Groups)
{
    public static PopulationTable FromTotal(double people) => new([], [new([], people)]);

    public double Total() => Groups.Sum(group => group.People);
}
