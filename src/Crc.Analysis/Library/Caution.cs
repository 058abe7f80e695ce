using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Warnings;

namespace Crc.Analysis;

/// <summary>A reason for care with an estimate or a linkage. It has a kind and no sentence, so you choose the words.</summary>
public sealed class Caution
{
    private Caution(CautionKind kind, bool isSerious, IReadOnlyList<string> subjects)
    {
        Kind = kind;
        IsSerious = isSerious;
        Subjects = subjects;
    }

    /// <summary>What was found.</summary>
    public CautionKind Kind { get; }

    /// <summary>Whether the estimate may be badly wrong or useless, so that nobody should be shown it without this caution.</summary>
    public bool IsSerious { get; }

    /// <summary>
    /// The lists, variables or strata that it is about; empty when it is about the whole. A colon joins the parts of one subject, as in
    /// the pair of lists <c>Police:Clinic</c> or the stratum <c>female:North</c>.
    /// </summary>
    public IReadOnlyList<string> Subjects { get; }

    /// <summary>Gives the kind, and any subjects.</summary>
    public override string ToString() => Subjects.Count == 0 ? $"{Kind}" : $"{Kind} {Arguments.Join(Subjects)}";

    // The public kinds have the names of the warnings' kinds, but numbers of their own, which must not move when a warning is added.
    internal static Caution FromWarning(Warning warning) =>
        new(Enum.Parse<CautionKind>($"{warning.Kind}"), warning.IsSerious(), FindSubjects(warning));

    internal static Caution FromLinkage(LinkageCaution caution)
    {
        Caution Create(CautionKind kind, params IReadOnlyList<string> lists) => new(kind, caution.BlocksPublishing(), lists);

        return caution switch
        {
            LinkageCaution.LargePerson large => Create(CautionKind.PeopleJoined, large.Lists),
            LinkageCaution.NearlyIdenticalLists(var first, var second, _) => Create(CautionKind.NearlyIdenticalLists, first, second),
            LinkageCaution.FieldNeverAgrees(_, var list, _) => Create(CautionKind.IdentifiersDiffer, list),
            LinkageCaution.LeftUnconverted(var conversion) => Create(CautionKind.IdentifiersDiffer, conversion.List),
            LinkageCaution.UnsureWhichList(var conversion) => Create(CautionKind.UnsureWhichList, conversion.List, conversion.Reference),
            LinkageCaution.NobodyInCommon(var lists) => Create(CautionKind.NobodyInCommon, lists),
            LinkageCaution.NothingToMatchOn(var list) => Create(CautionKind.NothingToMatchOn, list),
            _ => throw new ArgumentOutOfRangeException(nameof(caution), $"Only a study's rules raise {caution}."),
        };
    }

    internal static Caution FromLinkage(LinkageWarning warning) => new(FindKind(warning), isSerious: false, subjects: []);

    private static CautionKind FindKind(LinkageWarning warning) => warning switch
    {
        LinkageWarning.WeakIdentifiers => CautionKind.WeakIdentifiers,
        LinkageWarning.ManyMissedLinks => CautionKind.ManyMissedLinks,
        LinkageWarning.FewMatches => CautionKind.FewMatches,
        _ => throw new ArgumentOutOfRangeException(nameof(warning), $"{warning} has no kind."),
    };

    private static IReadOnlyList<string> FindSubjects(Warning warning) => warning switch
    {
        Warning.ListHoldsEveryone(var list) => [list],
        Warning.CompleteList(var list) => [list],
        Warning.StrataChangeTotal(var variables, _) => variables,
        Warning.EmptyAreas(var areas) => areas,
        Warning.AreasRestOnOthers(var areas) => areas,
        Warning.ThinPairs(_, var pairs) => JoinEach(pairs),
        Warning.ThinStrata(var strata) => JoinEach(strata),
        Warning.NotConvergedInStrata(var strata) => JoinEach(strata),
        Warning.LeansOnBoundInStrata(var strata) => JoinEach(strata),
        Warning.ListsAbsent(var absences) => JoinEach(absences.Select(absence => absence.Levels.Prepend(absence.List))),
        _ => [],
    };

    private static List<string> JoinEach(IEnumerable<IEnumerable<string>> subjects) =>
        [.. subjects.Select(parts => string.Join(':', parts))];
}
