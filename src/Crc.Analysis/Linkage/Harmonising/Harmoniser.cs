using Crc.Analysis.Concurrency;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Harmonising;

/// <param name="Request">The lists as converted. Every record keeps its position.</param>
/// <param name="Pairs">The pairs of lists that were compared, as converted.</param>
internal sealed record HarmonisedLists(
    LinkageRequest Request, IReadOnlyList<Conversion> Conversions, IReadOnlyList<(HashedList First, HashedList Second)> Pairs);

/// <summary>
/// Finds lists that write a field differently, and converts them before they are linked. The evidence is the pairs of records that
/// agree on the other identifiers. Conversions are made one at a time, because each can bring another to light.
/// </summary>
internal sealed class Harmoniser
{
    /// <summary>Every list is compared with this many of the longest, which keeps the work in proportion to the records.</summary>
    private const int MaxReferences = 6;

    /// <summary>Enough for another calendar with the day and month exchanged as well.</summary>
    private const int MaxConversionsOfField = 2;

    private readonly LinkageRequest request;
    private readonly IReadOnlyCollection<ListField> turnedOff;
    private readonly CancellationToken cancellation;
    private readonly List<HashedList> lists;
    private readonly List<Conversion> conversions = [];
    private readonly Dictionary<(HashedList, HashedList, ConvertedField), FieldComparison> compared = [];

    private Harmoniser(LinkageRequest request, IReadOnlyCollection<ListField> turnedOff, CancellationToken cancellation)
    {
        this.request = request;
        this.turnedOff = turnedOff;
        this.cancellation = cancellation;
        var longestFirst = request.Lists.OrderByDescending(list => list.Records.Count).ThenBy(list => list.Name, StringComparer.Ordinal);
        lists = [.. longestFirst.Select(list => new HashedList(list, request.Scheme, cancellation))];
    }

    /// <param name="turnedOff">Fields to leave as they are written. A difference in one is still reported.</param>
    public static HarmonisedLists Harmonise(
        LinkageRequest request, IReadOnlyCollection<ListField> turnedOff, CancellationToken cancellation = default) =>
        request.Lists.Count < 2 ? new(request, [], []) : new Harmoniser(request, turnedOff, cancellation).Harmonise();

    private HarmonisedLists Harmonise()
    {
        while (ChooseRemedy() is var (remedy, isArbitrary))
        {
            var name = remedy.List.List.Name;
            var scope = turnedOff.Contains(new ListField(name, remedy.Rewriting.GetField())) ? ConversionScope.TurnedOff : remedy.Scope;
            var conversion = new Conversion(name, remedy.Reference.List.Name, remedy.Rewriting, scope, Records: 0, isArbitrary);
            conversions.Add(conversion.WasApplied() ? conversion with { Records = Apply(remedy) } : conversion);
        }

        NamedList[] converted = [.. request.Lists.Select(list => lists.Single(hashed => hashed.List.Name == list.Name).List)];
        return new(request with { Lists = converted }, conversions, [.. ListPairs()]);
    }

    private IEnumerable<(HashedList First, HashedList Second)> ListPairs() =>
        lists.Take(MaxReferences).SelectMany((first, index) => lists.Skip(index + 1).Select(second => (first, second)));

    private List<FieldComparison> CompareAll()
    {
        var wanted = ListPairs()
            .SelectMany(_ => Enum.GetValues<ConvertedField>(), (pair, field) => (pair.First, pair.Second, field))
            .ToList();
        var missing = wanted.FindAll(key => !compared.ContainsKey(key));
        var found = new FieldComparison[missing.Count];
        Parallel.For(0, missing.Count, Cores.OneThreadEach(cancellation), index =>
            found[index] = FieldComparison.Compute(missing[index].First, missing[index].Second, missing[index].field));
        foreach (var (key, comparison) in missing.Zip(found))
        {
            compared[key] = comparison;
        }

        return wanted.ConvertAll(key => compared[key]);
    }

    /// <summary>
    /// The odd one out is converted: the list that differs from most others and agrees with fewest. Between two lists alone, dates are
    /// moved forwards, because the usual faults (the 1904 system, days counted from 1960 or 1970, midnight in UTC) all make them early.
    /// Names are reordered on the list whose forenames say less about sex, and a double surname is kept whole.
    /// </summary>
    private (Remedy Remedy, bool IsArbitrary)? ChooseRemedy()
    {
        var comparisons = CompareAll();
        int Oddness(Remedy remedy) => comparisons
            .Where(comparison => comparison.Field == remedy.Rewriting.GetField() && comparison.Involves(remedy.List.List.Name))
            .Sum(comparison => comparison.Agrees ? -1 : comparison.Remedies.Count(other => other.List == remedy.List));

        var open = comparisons.FindAll(comparison => !IsSettled(comparison));
        var chosen = open.SelectMany(comparison => comparison.Remedies)
            .OrderByDescending(remedy => remedy.Rewriting.IsCalendar())
            .ThenByDescending(Oddness)
            .ThenBy(remedy => remedy.Rewriting.Kind is RewritingKind.SurnameFirst or RewritingKind.NamesExchanged
                ? remedy.List.MeasureSexOfForenames()
                : 0)
            .ThenBy(remedy => remedy.Rewriting.Kind)
            .ThenByDescending(remedy => remedy.Rewriting.Amount)
            .ThenByDescending(remedy => lists.IndexOf(remedy.List))
            .FirstOrDefault();
        if (chosen is null)
        {
            return null;
        }

        var rivals = open.Single(comparison => comparison.Remedies.Contains(chosen)).Remedies;
        return (chosen, rivals.Any(rival => rival != chosen && Oddness(rival) == Oddness(chosen)));
    }

    /// <summary>A list that is left as written must not draw the others after it, so its field is not looked at again.</summary>
    private bool IsSettled(FieldComparison comparison) => conversions
        .Where(conversion => conversion.Rewriting.GetField() == comparison.Field && comparison.Involves(conversion.List))
        .GroupBy(conversion => conversion.List)
        .Any(ofList => ofList.Count() >= MaxConversionsOfField || ofList.Any(conversion => conversion.Records == 0));

    /// <returns>How many records were changed.</returns>
    private int Apply(Remedy remedy)
    {
        var others = lists.FindAll(list => list != remedy.List);
        var matching = remedy.Scope == ConversionScope.WholeList ? null : new MatchingRecords(remedy, others);
        var written = remedy.List.List.Records;
        var records = new PersonRecord[written.Count];
        Parallel.For(0, records.Length, Cores.OneThreadEach(cancellation), index =>
        {
            var rewritten = remedy.Rewriting.Apply(written[index]);
            records[index] = matching?.IsMendedBy(index, rewritten) == false ? written[index] : rewritten;
        });
        lists[lists.IndexOf(remedy.List)] = new HashedList(remedy.List.List with { Records = records }, request.Scheme, cancellation);
        return records.Where((record, index) => !ReferenceEquals(record, written[index])).Count();
    }
}
