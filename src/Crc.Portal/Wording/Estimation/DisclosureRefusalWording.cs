using Crc.Analysis.Disclosure;

namespace Crc.Portal.Wording.Estimation;

internal sealed class DisclosureRefusalWording : MessageWording<DisclosureRefusal>
{
    protected override string Word(DisclosureRefusal message) => message switch
    {
        DisclosureRefusal.NoEstimate =>
            T("This analysis gives no estimate, so there is nothing to publish. Choose another as the study's result."),
        DisclosureRefusal.ListWithinOthers(var list) => WithRemedy(T($"""
            Everyone on {list} is also on another list, and the table would tell its agency so.
            """)),
        DisclosureRefusal.EstimateRevealsCount(var lists) => WithRemedy(T($"""
            The estimate rests so heavily on the few people who are on just {Format.List(lists)} that a reader could work their number out
            from it.
            """)),
        DisclosureRefusal.FewSeenOnceOrTwice => T("""
            The estimate rests on the people seen once or twice, who are so few that it would give their number away. Publish without
            protection, or not at all.
            """),
        DisclosureRefusal.SmallBenchmark => T("""
            The estimate rests on the people in the benchmark, who are so few that it would give their number away. Publish without
            protection, or not at all.
            """),
        _ => throw Unworded(message),
    };

    private static string WithRemedy(string cause) =>
        Sentences(cause, T("Merge or leave out a list, use fewer strata, or publish without protection and record why."));
}
