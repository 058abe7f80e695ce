using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Harmonising;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Linkage.Quality;

/// <summary>A sign that the lists or their linkage are badly wrong, and with them any estimate. It is stored with the run.</summary>
internal abstract record LinkageCaution : Message
{
    /// <summary>Whether a report must wait until the caution is mended or acknowledged.</summary>
    public bool BlocksPublishing() => this is not (EmptiedByRules or NothingToMatchOn);

    /// <summary>Whether an analysis is safe from it, by leaving out the list at fault or by pooling two copies.</summary>
    public bool IsAvoidedBy(ListPlan plan)
    {
        bool IsDropped(string list) => plan.Dropped.Find(list) is not null;
        return this switch
        {
            NearlyIdenticalLists(var first, var second, _) => IsDropped(first) || IsDropped(second)
                || plan.Merges.Any(merge => merge.Sources.Find(first) is not null && merge.Sources.Find(second) is not null),
            FieldNeverAgrees(_, var list, var others) => IsDropped(list) || others.All(IsDropped),
            NobodyInCommon(var lists) => lists.All(IsDropped),
            LeftUnconverted(var conversion) => IsDropped(conversion.List),
            AgesScreenedAsWritten(var list) => IsDropped(list),
            EmptiedByRules(var list) => IsDropped(list),
            NothingToMatchOn(var list) => IsDropped(list),
            _ => false,
        };
    }

    /// <param name="People">How many such people there are.</param>
    /// <param name="Records">Those of the largest.</param>
    /// <param name="Lists">Where the largest's records are.</param>
    /// <param name="Shared">The identifiers that nearly all the largest's records have in common.</param>
    public sealed record LargePerson(int People, int Records, IReadOnlyList<string> Lists, IReadOnlyList<Field> Shared) : LinkageCaution;

    /// <param name="Share">Of the people on the shorter list, those who are on the other too.</param>
    public sealed record NearlyIdenticalLists(string First, string Second, double Share) : LinkageCaution;

    public sealed record FieldNeverAgrees(Field Field, string List, IReadOnlyList<string> Others) : LinkageCaution;

    /// <summary>Next to nobody on these lists is on any other.</summary>
    public sealed record NobodyInCommon(IReadOnlyList<string> Lists) : LinkageCaution;

    public sealed record LeftUnconverted(Conversion Conversion) : LinkageCaution;

    /// <summary>The links do not depend on which of two lists was converted, but people's ages or sexes do.</summary>
    public sealed record UnsureWhichList(Conversion Conversion) : LinkageCaution;

    /// <summary>The study's age limits were applied to birth dates that were afterwards converted.</summary>
    public sealed record AgesScreenedAsWritten(string List) : LinkageCaution;

    public sealed record EmptiedByRules(string List) : LinkageCaution;

    /// <summary>Every record of the list was set aside.</summary>
    public sealed record NothingToMatchOn(string List) : LinkageCaution;
}
