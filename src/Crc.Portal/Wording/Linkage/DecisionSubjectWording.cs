using Crc.Data.Linkage.Review;

namespace Crc.Portal.Wording.Linkage;

internal sealed class DecisionSubjectWording : MessageWording<DecisionSubject>
{
    protected override string Word(DecisionSubject message) => message switch
    {
        DecisionSubject.Rows(var first, var second) => Format.List([Describe(first), Describe(second)]),
        _ => throw Unworded(message),
    };

    private static string Describe(DecidedSide side) => side.Others == 0
        ? T($"{side.List} row {side.Row}")
        : T($"{side.List} row {side.Row} (with {side.Others:N0} more)");
}
