using System.Collections.ObjectModel;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Linkage.Histories;

/// <summary>Strips a person's records of their identifiers, and settles what they disagree on.</summary>
internal sealed class HistoryBuilder(LinkageRequest request, InclusionRules rules)
{
    private static readonly DisputedVariable Sex = new DisputedVariable.Standard(Field.Sex);
    private static readonly DisputedVariable Age = new DisputedVariable.Standard(Field.Age);
    private static readonly DisputedVariable Area = new DisputedVariable.Standard(Field.Area);

    private readonly Dictionary<(DisputedVariable Variable, Settlement Settlement), int> conflicts = [];

    private readonly Dictionary<string, string> areas =
        Spelling.Unify(request.Lists.SelectMany(list => list.Records).Select(record => record.Area));

    /// <summary>Among the histories built so far.</summary>
    public IReadOnlyList<Conflict> Conflicts =>
    [
        .. conflicts
            .Select(conflict => new Conflict(conflict.Key.Variable, conflict.Key.Settlement, conflict.Value))
            .OrderBy(conflict => SortKey(conflict.Variable), StringComparer.Ordinal)
            .ThenBy(conflict => conflict.Settlement),
    ];

    public CaptureHistory Build(RecordPosition[] person)
    {
        var contacts = Array.ConvertAll(person, ContactAt);
        Array.Sort(contacts, HistoryOrder.Contacts);
        return new CaptureHistory(
            contacts,
            Settle(person, Sex, record => record.Sex),
            Settle(person, Age, rules.ComputeAge),
            Settle(person, Area, record => record.Area is { } area ? areas[area] : null),
            Categories(person));
    }

    private static string SortKey(DisputedVariable variable) =>
        variable is DisputedVariable.Category(var name) ? name : ((DisputedVariable.Standard)variable).Field.ToString();

    private Contact ContactAt(RecordPosition position) =>
        new(position.List, request[position].EventDate is { } day ? day.AddDays(1 - day.Day) : null, request[position].RecordType);

    private IReadOnlyDictionary<string, string> Categories(RecordPosition[] person) =>
        Array.TrueForAll(person, position => request[position].Categories.Count == 0)
            ? ReadOnlyDictionary<string, string>.Empty
            : person
                .SelectMany(position => request[position].Categories.Keys)
                .Distinct()
                .Order(StringComparer.Ordinal)
                .ToDictionary(name => name, name => SettleCategory(person, name)!);

    private string? SettleCategory(RecordPosition[] person, string name) =>
        Settle(person, new DisputedVariable.Category(name), record => record.Categories.GetValueOrDefault(name));

    private T? Settle<T>(RecordPosition[] person, DisputedVariable variable, Func<PersonRecord, T?> read)
    {
        T? agreed = default;
        foreach (var position in person)
        {
            var value = read(request[position]);
            if (value is not null && agreed is not null && !EqualityComparer<T>.Default.Equals(value, agreed))
            {
                return Vote(person, variable, read);
            }

            agreed = value ?? agreed;
        }

        return agreed;
    }

    private T? Vote<T>(RecordPosition[] person, DisputedVariable variable, Func<PersonRecord, T?> read)
    {
        var ranked = person
            .Where(position => read(request[position]) is not null)
            .GroupBy(position => read(request[position]), (value, votes) => (
                Value: value,
                Votes: votes.Count(),
                Latest: votes.Max(position => request[position].EventDate),
                List: votes.Select(position => request.Lists[position.List].Name).Min(StringComparer.Ordinal)))
            .OrderByDescending(choice => (choice.Votes, choice.Latest))
            .ThenBy(choice => choice.List, StringComparer.Ordinal)
            .ThenBy(choice => choice.Value!.ToString(), StringComparer.Ordinal)
            .ToArray();
        var settlement = ranked[0].Votes > ranked[1].Votes ? Settlement.Majority
            : ranked[0].Latest != ranked[1].Latest ? Settlement.LatestContact
            : Settlement.FirstListByName;
        conflicts[(variable, settlement)] = conflicts.GetValueOrDefault((variable, settlement)) + 1;
        return ranked[0].Value;
    }
}
