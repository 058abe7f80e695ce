using BenchmarkDotNet.Attributes;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Simulation;
using Crc.Tests.Support;

namespace Crc.Benchmarks;

/// <summary>Times the linkage of a local study, and logs its accuracy against the truth over twenty simulated ones.</summary>
public class LinkageAccuracyBenchmarks
{
    private const int Studies = 20;
    private const int Draws = 10;

    private StudyDesign design = null!;
    private SimulatedStudy[] studies = [];

    [Params("initials", "soundex", "voghera", "names", "number")]
    public string Scheme { get; set; } = "";

    [Params(0.1, 0.2)]
    public double Slips { get; set; }

    [GlobalSetup]
    public void Simulate()
    {
        design = new StudyDesign(2500, IdentifierPreset.All.Single(preset => preset.Key == Scheme).Scheme) { Slips = Slips };
        studies = [.. Enumerable.Range(1, Studies).Select(seed => SimulatedStudy.Generate(design, seed))];
    }

    [Benchmark]
    public int Link() => Link(studies[0], LinkageMethod.Probabilistic).ListsOfPerson.Count;

    [GlobalCleanup]
    public void Score()
    {
        var scores = Enum.GetValues<LinkageMethod>()
            .Select(method => $"{method} {studies.Average(study => study.Score(Link(study, method)).F1):F3}");
        var overlap = studies.Sum(DrawnOverlap) / studies.Sum(study => study.Overlapping);
        Console.WriteLine($"// {Scheme}, slips {Slips}: F1 {string.Join(", ", scores)}; drawn overlap {overlap:P1} of the truth");
    }

    private LinkageResult Link(SimulatedStudy study, LinkageMethod method) =>
        Linker.Link(new LinkageRequest(study.Lists, design.Scheme, method));

    private double DrawnOverlap(SimulatedStudy study)
    {
        var linked = LinkedPeople.FromResult(Link(study, LinkageMethod.Probabilistic), new InclusionRules(new DateOnly(design.Year, 1, 1)));
        return Enumerable.Range(0, Draws).Average(seed => linked.Draws.Draw(linked.Histories, new Random(seed)).People
            .Count(person => person.Contacts.DistinctBy(contact => contact.Agency).Count() > 1));
    }
}
