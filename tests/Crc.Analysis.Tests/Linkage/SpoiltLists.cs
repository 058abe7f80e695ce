using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;

namespace Crc.Analysis.Tests.Linkage;

/// <summary>Simulated lists, and a way to give one of them a fault.</summary>
internal static class SpoiltLists
{
    public static LinkageRequest Simulate(string scheme, double[] coverage, int people = 700, int seed = 1, double slips = 0.1)
    {
        var design = new StudyDesign(people, Linking.Scheme(scheme)) { Coverage = coverage, Slips = slips };
        return new(SimulatedStudy.Generate(design, seed).Lists, design.Scheme, LinkageMethod.Probabilistic);
    }

    /// <summary>Two lists, A and B, from two populations.</summary>
    public static LinkageRequest SimulateStrangers(string scheme, int people)
    {
        var request = Simulate(scheme, [0.9], people);
        return request with { Lists = [request.Lists[0], Simulate(scheme, [0.9], people, seed: 2).Lists[0] with { Name = "B" }] };
    }

    public static LinkageRequest Spoil(LinkageRequest request, int list, Func<PersonRecord, PersonRecord> change)
    {
        NamedList[] lists = [.. request.Lists];
        lists[list] = lists[list] with { Records = [.. lists[list].Records.Select(change)] };
        return request with { Lists = lists };
    }
}
