using Crc.Analysis.Prevalence;

namespace Crc.Portal.Wording.Estimation;

internal sealed class RateRefusalWording : MessageWording<RateRefusal>
{
    protected override string Word(RateRefusal message) => message switch
    {
        RateRefusal.UnknownScale(var scales) =>
            T($"Rates can be shown per {Format.Alternatives(scales.Select(per => Format.Count(per)))}. Choose one of those."),
        RateRefusal.PopulationTooSmall(var observed) =>
            T($"The population must be at least the {Format.People(observed)} seen. Count all who live in the area."),
        RateRefusal.StandardHasNoAges => T("A standard population needs a column headed age, and a count for each age band."),
        RateRefusal.StandardHasUnreadableAge(var label) =>
            T($"'{label}' in the standard population is not an age band. Write bands like 0-4 and 85+."),
        _ => throw Unworded(message),
    };
}
