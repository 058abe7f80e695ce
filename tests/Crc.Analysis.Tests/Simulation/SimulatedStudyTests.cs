using Crc.Analysis.Identifiers;
using Crc.Analysis.Simulation;

namespace Crc.Analysis.Tests.Simulation;

public sealed class SimulatedStudyTests
{
    private static readonly StudyDesign Design = new(20_000, IdentifierPreset.Names.Scheme) { Coverage = [0.3, 0.2] };

    [Fact]
    public void A_seed_gives_the_same_lists_and_another_seed_others()
    {
        static IEnumerable<PersonRecord> Records(int seed) => SimulatedStudy.Generate(Design with { People = 100 }, seed).Lists[0].Records;

        Assert.Equal(Records(1), Records(1));
        Assert.NotEqual(Records(1), Records(2));
    }

    [Fact]
    public void Lists_have_the_coverage_and_the_repeats_asked_for()
    {
        var list = SimulatedStudy.Generate(Design with { Repeats = 0.2 }, seed: 1).Truth[0];

        Assert.Equal(0.3, list.Distinct().Count() / 20_000.0, 0.01);
        Assert.Equal(0.2, 1 - ((double)list.Distinct().Count() / list.Length), 0.015);
    }

    [Fact]
    public void Dependence_is_the_odds_ratio_between_two_lists()
    {
        var truth = SimulatedStudy.Generate(Design with { Dependence = [new(0, 1, 3)] }, seed: 1).Truth;
        double both = truth[0].Intersect(truth[1]).Count(), neither = Design.People - truth[0].Union(truth[1]).Count();

        Assert.Equal(3, both * neither / truth[0].Except(truth[1]).Count() / truth[1].Except(truth[0]).Count(), 0.3);
    }

    [Fact]
    public void Two_records_of_a_person_agree_when_neither_has_a_slip()
    {
        var study = SimulatedStudy.Generate(Design with { Coverage = [1, 1], Repeats = 0, Slips = 0.1 }, seed: 1);
        IEnumerable<PersonRecord> ByPerson(int list) => study.Lists[list].Records
            .OrderBy(record => study.Truth[list][record.Row - 2])
            .Select(record => record with { Row = 0, Ref = "", EventDate = null });

        Assert.Equal(0.9 * 0.9, ByPerson(0).Zip(ByPerson(1)).Average(pair => pair.First == pair.Second ? 1.0 : 0), 0.015);
    }
}
