using Crc.Data.Reports;

namespace Crc.Portal.Wording;

/// <summary>The four assumptions in plain words, for the coordinator who assesses them and the reader who weighs that.</summary>
internal static class AssumptionWording
{
    public static string Name(this Assumption assumption) => assumption switch
    {
        Assumption.ClosedPopulation => T("The population did not change"),
        Assumption.CorrectMatching => T("Records were matched correctly"),
        Assumption.EqualCatchability => T("Everyone could have been listed"),
        _ => T("The model allows for how the lists depend on each other"),
    };

    public static string Meaning(this Assumption assumption) => assumption switch
    {
        Assumption.ClosedPopulation =>
            T("People who arrive, leave, start or stop during the period shrink the overlaps, which raises the estimate."),
        Assumption.CorrectMatching => T("A missed match raises the estimate, and a false one lowers it."),
        Assumption.EqualCatchability =>
            T("If some people are much harder to find than others, beyond what the strata explain, the estimate is too low."),
        _ => T("Referrals between agencies enlarge their overlap, which lowers the estimate unless the model has a term for it."),
    };
}
