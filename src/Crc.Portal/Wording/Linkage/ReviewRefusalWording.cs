using Crc.Data.Linkage.Review;

namespace Crc.Portal.Wording.Linkage;

internal sealed class ReviewRefusalWording : MessageWording<ReviewRefusal>
{
    protected override string Word(ReviewRefusal message) => message switch
    {
        ReviewRefusal.UnknownReference => T("That list has no record with this reference. Check the list and the reference."),
        ReviewRefusal.RecordNotLinked =>
            T("That record took no part in the linkage: it is outside the study's rules, or has too little to match on."),
        ReviewRefusal.IndistinguishableRecords =>
            T("Identical records with one reference cannot be told apart. Ask the agency for separate references."),
        ReviewRefusal.AlreadyDecided(var reviewer) =>
            T($"{reviewer} has already decided this pair, so nothing was stored. Undo that first."),
        ReviewRefusal.ContradictsEarlierDecisions =>
            T("This contradicts earlier decisions on these records, so it was not stored. Undo one of those first."),
        ReviewRefusal.ConcurrentDecisions =>
            T("Other reviewers were deciding at the same moment, so your answer was not stored. Give it again."),
        _ => throw Unworded(message),
    };
}
