using Crc.Analysis.Planning;
using Crc.Analysis.Simulation;

namespace Crc.Analysis.Tests.Planning;

public sealed class PlannerTests
{
    [Fact]
    public void Lists_cover_what_was_guessed_despite_their_dependence()
    {
        var chances = new StudyGuess(1000, [0.3, 0.2]) { Dependence = 4 }.Design().PatternChances();

        Assert.Equal(0.3, chances.Where((_, pattern) => StudyDesign.IsOn(pattern, 0)).Sum(), 1e-9);
        Assert.Equal(0.2, chances.Where((_, pattern) => StudyDesign.IsOn(pattern, 1)).Sum(), 1e-9);
        Assert.Equal(4, chances[0] * chances[3] / (chances[1] * chances[2]), 1e-9);
    }

    [Fact]
    public void The_width_for_two_lists_is_what_Seber_s_variance_gives()
    {
        var forecast = Planner.Run(new(1000, [0.4, 0.4]) { Identifiers = "number", Slips = 0, Studies = 20 }, new()).Value;

        Assert.Equal([Scenario.AsPlanned, Scenario.AnotherList], forecast.Prospects.Select(prospect => prospect.Scenario));
        Assert.Equal(2 * 1.96 * Math.Sqrt(0.6 * 0.6 / (1000 * 0.4 * 0.4)), forecast.Prospects[0].Performance.Width!.Value, 0.02);
    }

    [Fact]
    public void Small_lists_risk_no_estimate_and_another_list_lessens_the_risk()
    {
        // One person is expected on both lists, so they share nobody with a chance of e^−1, or 37%.
        var guess = new StudyGuess(100, [0.1, 0.1]) { Identifiers = "number", Slips = 0, Studies = 100 };

        var forecast = Planner.Run(guess, new()).Value;

        Assert.InRange(forecast.Prospects[0].Performance.NoEstimate, 0.25, 0.5);
        Assert.InRange(forecast.Prospects[1].Performance.NoEstimate, 0, 0.2);
    }

    [Fact]
    public void A_forecast_repeats_on_any_number_of_threads()
    {
        var guess = new StudyGuess(200, [0.5, 0.4]) { Studies = 10 };

        Assert.Equal(Planner.Run(guess, new()).Value.Prospects, Planner.Run(guess, new(OneThread: true)).Value.Prospects);
    }

    [Fact]
    public void Guesses_that_cannot_be_simulated_are_refused()
    {
        var guess = new StudyGuess(1000, [0.3, 0.2]);
        static Refusal? Refuse(StudyGuess wrong) => Planner.Run(wrong, new()).Refusal;

        Assert.Equal(new GuessRefusal.PeopleOutOfRange(20, 200_000), Refuse(guess with { People = 5_000_000 }));
        Assert.Equal(new GuessRefusal.ListsOutOfRange(2, 5), Refuse(guess with { Coverage = [0.3] }));
        Assert.Equal(new GuessRefusal.CoverageOutOfRange(0.001, 0.99), Refuse(guess with { Coverage = [0.3, 1] }));
        Assert.Equal(new GuessRefusal.OddsRatioOutOfRange(0.05, 20), Refuse(guess with { Dependence = double.NaN }));
        Assert.Equal(new GuessRefusal.SlipsOutOfRange(0.5), Refuse(guess with { Slips = 0.6 }));
        Assert.Equal(new GuessRefusal.StudiesOutOfRange(10, 1000), Refuse(guess with { Studies = 9 }));
        Assert.Equal(
            ["initials", "voghera", "names", "soundex", "number", "names-number"],
            Assert.IsType<GuessRefusal.UnknownIdentifiers>(Refuse(guess with { Identifiers = "shoe size" })).Keys);
    }
}
