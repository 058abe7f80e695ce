using Crc.Analysis.Estimation;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Tables;

namespace Crc.Analysis;

/// <summary>The people that a linkage found. It holds no names, dates of birth, postcodes or shared numbers.</summary>
public sealed class LinkedLists
{
    private readonly LinkedPeople people;
    private readonly LinkageSummary summary;
    private readonly bool knowsAges;

    private LinkedLists(CheckedLinkage linkage, DateOnly? agesOn)
    {
        people = LinkedPeople.FromResult(linkage.Result, new(agesOn ?? DateOnly.MaxValue));
        summary = linkage.Summary;
        knowsAges = agesOn is not null;
        PersonOfRecord = NumberPeople(linkage.Result);
        Cautions = [.. summary.Cautions.Select(Caution.FromLinkage), .. summary.Warnings().Select(Caution.FromLinkage)];
    }

    /// <summary>How many different people there are.</summary>
    public int People => summary.People;

    /// <summary>
    /// For each record, in the order given, the number of its person, from 0. Null for a record that has too little to match on, which
    /// is not counted.
    /// </summary>
    public IReadOnlyList<int?> PersonOfRecord { get; }

    /// <summary>The expected number of links that join two different people.</summary>
    public double FalseLinks => summary.FalseLinks;

    /// <summary>The expected number of links that should have been made and were not.</summary>
    public double MissedLinks => summary.MissedLinks;

    /// <summary>Reasons to distrust the lists or their linkage.</summary>
    public IReadOnlyList<Caution> Cautions { get; }

    /// <summary>Counts the people into a capture table, which takes the linkage as certain.</summary>
    /// <param name="variables">Any of <c>sex</c>, <c>age</c> (in bands), <c>area</c> and the records' categories.</param>
    /// <exception cref="ArgumentException">No record has one of the variables, or there are more than twelve lists.</exception>
    public CaptureTable Tabulate(params IEnumerable<string> variables)
    {
        ArgumentNullException.ThrowIfNull(variables);
        var options = new EstimateOptions { Strata = [.. variables] }.ToAnalysisOptions().Table;
        ThrowIfAgesAreUnknown(options.Strata, nameof(variables));
        var lists = ContactLists.Create(people.Histories, options.Lists, split: null).GetValueOrThrow();
        var available = people.Histories.Variables();
        var wanted = StratumPlan.Find(options.Strata, available).GetValueOrThrow().ConvertAll(index => available[index]);
        return people.Histories.Tabulate(lists, wanted, options.GetAllAgeBreaks()).GetValueOrThrow();
    }

    /// <summary>Estimates the population, as <c>crc analyse</c> does. The recommended estimate allows for the doubtful matches.</summary>
    /// <param name="options">If null, the recommended estimate for everyone together. Strata are as for <see cref="Tabulate"/>.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The result, with the linkage's cautions among its own.</returns>
    /// <exception cref="ArgumentException">The lists cannot be analysed, or not with these options.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public PopulationEstimate Estimate(EstimateOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        ThrowIfAgesAreUnknown(options.Strata, nameof(options));
        var plan = AnalysisPlan.Create(people.Histories, options.ToAnalysisOptions(), people.Draws);
        return PopulationEstimate.Compute(plan.GetValueOrThrow(), Cautions, cancellationToken);
    }

    internal static LinkedLists Link(ListRecord[] records, LinkOptions options, CancellationToken cancellation)
    {
        if (records.Any(record => record is null))
        {
            throw new ArgumentException("A record is null.", nameof(records));
        }

        List<NamedList> lists =
        [
            .. records.Index()
                .GroupBy(entry => entry.Item.List, entry => entry.Item.ToPersonRecord(entry.Index))
                .Select(list => new NamedList(list.Key, [.. list])),
        ];
        Arguments.ThrowIfNotDistinctNames(lists.ConvertAll(list => list.Name), nameof(records));
        if (lists.Count > LinkageRequest.MaxLists)
        {
            throw new ArgumentException($"At most {LinkageRequest.MaxLists} lists can be linked, and not {lists.Count}.", nameof(records));
        }

        var scheme = SchemeOfFiles.Infer([.. lists.Select(list => list.Records)]);
        if (!scheme.CanTellPeopleApart())
        {
            throw new ArgumentException("The records have no names, dates of birth or shared numbers to match on.", nameof(records));
        }

        var linkage = CheckedLinkage.Link(new(lists, scheme, options.Method), turnedOff: [], cancellation: cancellation);
        return new(linkage, options.AgesOn ?? records.Max(record => record.DateOfContact));
    }

    private static int?[] NumberPeople(LinkageResult result)
    {
        var numbers = new int?[result.Request.Lists.Sum(list => list.Records.Count)];
        foreach (var (record, person) in result.PersonOfRecord.Index())
        {
            numbers[result.Request[result.PositionOf(record)].Row] = person;
        }

        return numbers;
    }

    private void ThrowIfAgesAreUnknown(IEnumerable<string> variables, string parameter)
    {
        if (!knowsAges && variables.Any(variable => Spelling.AreSame(variable, AgeBand.Variable)))
        {
            throw new ArgumentException("Ages need a day: set LinkOptions.AgesOn, or give the records dates of contact.", parameter);
        }
    }
}
