using Crc.Analysis.Planning;

namespace Crc.Portal.Wording.Planning;

internal sealed class GuessRefusalWording : MessageWording<GuessRefusal>
{
    protected override string Word(GuessRefusal message) => message switch
    {
        GuessRefusal.PeopleOutOfRange(var min, var max) =>
            T($"The planner simulates from {min:N0} to {max:N0} people. For a larger population, plan one region."),
        GuessRefusal.ListsOutOfRange(var min, var max) =>
            T($"Give the coverage of {min:N0} to {max:N0} lists. Count similar agencies as one list."),
        GuessRefusal.CoverageOutOfRange(var min, var max) =>
            T($"Each list's coverage must be from {Format.Percent(min, 1)} to {Format.Percent(max)}."),
        GuessRefusal.OddsRatioOutOfRange(var min, var max) =>
            T($"An odds ratio must be from {min} to {max}. Use 1 for lists that are independent."),
        GuessRefusal.SlipsOutOfRange(var max) =>
            T($"The share of records with a slip must be from 0% to {Format.Percent(max)}. One in ten is common."),
        GuessRefusal.StudiesOutOfRange(var min, var max) => T($"Simulate from {min:N0} to {max:N0} studies."),
        GuessRefusal.UnknownIdentifiers(var keys) => T($"The identifiers must be one of {string.Join(", ", keys)}."),
        _ => throw Unworded(message),
    };
}
