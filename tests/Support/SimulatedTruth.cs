using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;

namespace Crc.Tests.Support;

/// <summary>Who is really who in a simulated study, against which a linkage is judged.</summary>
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
}
