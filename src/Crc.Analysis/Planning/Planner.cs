using Crc.Analysis.Concurrency;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage;
using Crc.Analysis.Methods.Recommended;

namespace Crc.Analysis.Planning;

/// <summary>The study as it was guessed, or with one thing made better. Stored by name.</summary>
internal enum Scenario
{
    AsPlanned,

    /// <summary>The added list has the mean coverage of the others.</summary>
    AnotherList,
    FullNames,

    /// <summary>A shared number, always written correctly: the most that better identifiers could give.</summary>
    PerfectMatching,
}

internal sealed record Prospect(Scenario Scenario, Performance Performance);

/// <param name="Prospects">The study as planned comes first.</param>
internal sealed record StudyForecast(StudyGuess Guess, IReadOnlyList<Prospect> Prospects);

/// <summary>Says what a study is likely to give, by simulating it many times from its lists to its recommended estimate.</summary>
internal static class Planner
{
    public static Outcome<StudyForecast> Run(StudyGuess guess, Workload work)
    {
        if (guess.Validate() is { } refusal)
        {
            return refusal;
        }

        int[] studies = [.. Enumerable.Range(0, guess.CountStudies())];
        Performance Simulate(StudyGuess varied, Workload stage)
        {
            var design = varied.Design();
            Estimate? RunTrial(int index) =>
                new Trial(design, guess.Seed, index, LinkageMethod.Probabilistic, work.Cancellation).Estimate(new RecommendedMethod());

            return Performance.Compute(stage.Map<int, Estimate?>(studies, batchSize: 1, () => RunTrial));
        }

        var scenarios = Scenarios(guess).ToList();
        var stages = work.Stages([.. scenarios.Select(scenario => scenario.Guess.Coverage.Sum())]);
        return new StudyForecast(guess, [.. scenarios.Zip(stages, (each, stage) => new Prospect(each.Name, Simulate(each.Guess, stage)))]);
    }

    private static IEnumerable<(Scenario Name, StudyGuess Guess)> Scenarios(StudyGuess guess)
    {
        yield return (Scenario.AsPlanned, guess);
        yield return (Scenario.AnotherList, guess with { Coverage = [.. guess.Coverage, guess.Coverage.Average()] });
        if (guess.FindPreset()?.Scheme is { Names: not NameForm.Full } scheme && !scheme.Fields.Contains(Field.SharedNumber))
        {
            yield return (Scenario.FullNames, guess with { Identifiers = IdentifierPreset.Names.Key });
        }

        if (guess.FindPreset() != IdentifierPreset.Number || guess.Slips > 0)
        {
            yield return (Scenario.PerfectMatching, guess with { Identifiers = IdentifierPreset.Number.Key, Slips = 0 });
        }
    }
}
