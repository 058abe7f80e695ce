using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Harmonising;

namespace Crc.Analysis.Linkage.Quality;

/// <summary>Finds a field that hardly ever agrees between two lists, among pairs of records that agree on the rest.</summary>
internal sealed class DisagreeingFields
{
    private const double MaxShareAgreeing = 0.15;

    // Namesakes and twins give two lists a few such pairs even when they have nobody in common.
    private const int MinMatches = 10;
    private const double MinShareOfList = 0.03;
    private const double MinStandardErrors = 5;

    private readonly Suspect[] suspects;

    /// <summary>Looks at the lists alone, so that it can run beside their linkage.</summary>
    public DisagreeingFields(HarmonisedLists lists, CancellationToken cancellation)
    {
        // A difference that was recognised and left unconverted has a caution of its own.
        bool IsExplained(HashedList list, Field field) => lists.Conversions.Any(conversion =>
            !conversion.WasApplied()
            && conversion.List == list.List.Name
            && FieldComparison.FieldsOf(conversion.Rewriting.GetField()).Contains(field));

        var tests =
            from pair in lists.Pairs
            from field in pair.First.Fields.Intersect(pair.Second.Fields)
            where !IsExplained(pair.First, field) && !IsExplained(pair.Second, field)
            select new Test(field, pair.First, pair.Second);
        suspects = [.. tests.TakeWhile(_ => !cancellation.IsCancellationRequested).Select(Screen).OfType<Suspect>()];
    }

    public IEnumerable<LinkageCaution> Find(LinkageResult result)
    {
        if (suspects is [])
        {
            return [];
        }

        var numbers = Enumerable.Range(0, result.Records.Count).ToDictionary(result.PositionOf);
        var failed = suspects.Where(suspect => CountReconciled(suspect, result, numbers) < MaxShareAgreeing * suspect.Matches);
        return failed.Select(suspect => suspect.Test).GroupBy(test => test.Field).OrderBy(field => field.Key).SelectMany(Blame);
    }

    /// <summary>One caution names the list that differs from most others, in place of one for each pair.</summary>
    private static IEnumerable<LinkageCaution> Blame(IGrouping<Field, Test> failed)
    {
        var pairs = failed.Select(test => new[] { test.Second.List.Name, test.First.List.Name }).ToList();
        while (pairs.Count > 0)
        {
            var list = pairs.SelectMany(pair => pair).CountBy(name => name).MaxBy(name => name.Value).Key;
            var others = pairs.Where(pair => pair.Contains(list)).SelectMany(pair => pair).Except([list]);
            yield return new LinkageCaution.FieldNeverAgrees(failed.Key, list, [.. others]);
            pairs.RemoveAll(pair => pair.Contains(list));
        }
    }

    /// <returns>Null unless the field, as it is written, hardly ever agrees.</returns>
    private static Suspect? Screen(Test test)
    {
        foreach (var anchor in Anchor.FindAll(test.First, test.Second, [test.Field]))
        {
            var sample = new PairSample(test.First, test.Second, anchor, [test.Field]);
            var groups = sample.Groups.Count;
            var minMatches = Math.Max(MinMatches, MinShareOfList * sample.SampledRecords);
            if (groups < minMatches)
            {
                continue;
            }

            var agreeing = sample.Groups.Count(group => group.Pairs.Any(pair => pair.First.Value == pair.Second.Value));
            if (agreeing >= MaxShareAgreeing * groups)
            {
                return null;
            }

            var chance = sample.CountChanceGroups();
            var matches = groups - chance;
            if (matches >= Math.Max(minMatches, Math.Max(chance, MinStandardErrors * Math.Sqrt(chance))))
            {
                return agreeing < MaxShareAgreeing * matches ? new Suspect(test, sample, matches) : null;
            }
        }

        return null;
    }

    /// <summary>The groups in which the linkage saw through the difference, as it does with a country code or a nickname.</summary>
    private static int CountReconciled(Suspect suspect, LinkageResult result, Dictionary<RecordPosition, int> numbers)
    {
        var field = suspect.Test.Field;
        var sample = suspect.Sample;
        var column = result.Records.ColumnOf(field);
        int PlaceOf(HashedList list) => result.Request.Lists.Index().First(other => other.Item.Name == list.List.Name).Index;
        var firstList = PlaceOf(sample.First);
        var secondList = PlaceOf(sample.Second);
        bool IsReconciled(SampledRecord one, SampledRecord other) =>
            numbers.TryGetValue(new(firstList, one.Index), out var first)
            && numbers.TryGetValue(new(secondList, other.Index), out var second)
            && result.PersonOfRecord[first] == result.PersonOfRecord[second]
            && (column < 0 || IsAgreement(result.Records.Compare(first, second)[column], field));

        return sample.Groups.Count(group => group.Pairs.Any(pair => IsReconciled(pair.First, pair.Second)));
    }

    /// <summary>Codes and dates lie close together, so a near miss between them shows nothing. One between names does.</summary>
    private static bool IsAgreement(Agreement level, Field field) =>
        level is not (Agreement.Different or Agreement.NearYear or Agreement.OtherYear)
        && (field is Field.Forename or Field.Surname || level is not (Agreement.OneApart or Agreement.Similar));

    private sealed record Test(Field Field, HashedList First, HashedList Second);

    /// <param name="Matches">The sample's groups, less those that chance would give.</param>
    private sealed record Suspect(Test Test, PairSample Sample, int Matches);
}
