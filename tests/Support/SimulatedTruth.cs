using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;
using Crc.Analysis.Tables;

namespace Crc.Tests.Support;

/// <summary>The truth of a simulation, against which a linkage or an estimate is judged.</summary>
internal static class SimulatedTruth
{
    extension(SimulatedStudy study)
    {
        /// <summary>The number of people who are truly on more than one list.</summary>
        public int Overlapping =>
            study.Truth.SelectMany(list => list.Distinct()).CountBy(person => person).Count(person => person.Value > 1);

        public int PersonAt(RecordPosition position) => study.Truth[position.List][position.Index];

        public PairwiseScore Score(LinkageResult result) => PairwiseScore.Compute(
            [.. study.Truth.SelectMany((people, list) => people.Select((person, index) => (person, result.PersonAt(new(list, index)))))]);
    }

    /// <summary>The true number of people with this level of a variable.</summary>
    public static long SizeOf(this SimulatedCountry country, string variable, string level)
    {
        var index = country.Table.Variables.Find(variable)!.Value;
        return country.Sizes.Where((_, stratum) => country.Table.Strata[stratum].Levels[index] == level).Sum();
    }
}
