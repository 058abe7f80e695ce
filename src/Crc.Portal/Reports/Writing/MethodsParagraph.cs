using Crc.Analysis.Linkage;
using Crc.Analysis.Methods;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Methods;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>The methods as a journal asks for them, with numbered references. It quotes no count, so it serves every edition.</summary>
internal sealed class MethodsParagraph
{
    private readonly List<string> references = [];
    private readonly ReportSource source;

    private MethodsParagraph(ReportSource source) => this.source = source;

    /// <returns>The paragraph and then its references; nothing if there is no estimate.</returns>
    public static IReadOnlyList<Block> Write(ReportSource source) =>
        source.Presenter.DescribeMethod() is { } method ? new MethodsParagraph(source).Write(method) : [];

    private Block[] Write(string method)
    {
        var text = Sentences(
            DescribeDesign(), DescribeLinkage(), method, DescribeStrata(), DescribeInterval(), CiteMethod(), DescribeSoftware());
        return
        [
            new Paragraph(text),
            .. references is [] ? [] : new[] { new Paragraph(T("References"), ParagraphStyle.Note) },
            .. references.Select((reference, index) => new Paragraph($"[{index + 1}] {reference}", ParagraphStyle.Note)),
        ];
    }

    private string DescribeDesign()
    {
        var lists = source.Presenter.Lists;
        var names = source.Names.Join([.. lists.Select(source.Names.Name), .. source.Names.ListOneSource()]);
        return Sentences(
            source.Definition is { } study ? T($"The study covered {study.AreaAndPeriod()}.") : null,
            source.Scope.IsPartial() ? T($"The analysis was restricted as follows: {source.Scope.Label()}.") : source.Scope.StateLeftOut(),
            (lists.Count, source.Presenter.IsCaptureRecapture) switch
            {
                ( > 1, _) => T($"""
                    We estimated the size of the population by capture-recapture {Cite(Citations.Emcdda1999)}, from {lists.Count} lists:
                    {names}.
                    """),
                (_, true) when names != "" =>
                    T($"We estimated the size of the population from repeated contacts with one source, {names}."),
                (_, true) => T("We estimated the size of the population from repeated contacts with one source."),
                _ when source.Names.ListPooledEstimates() is [_, ..] estimates =>
                    T($"We combined estimates of the size of the population from these sources: {Format.List(estimates)}."),
                _ => T("We estimated the size of the population indirectly."),
            });
    }

    private string? DescribeLinkage() => source.LinkageMethod switch
    {
        null => null,
        LinkageMethod.Exact => T("Records were linked where all their identifiers agreed."),
        LinkageMethod.Rules => T($"Records were linked by deterministic rules that allow one clerical error {Cite(Citations.Corrao2000)}."),
        _ => T($"Records were linked probabilistically, by the Fellegi–Sunter model {Cite(Citations.FellegiAndSunter1969)}."),
    };

    private string? DescribeStrata() => source.Findings is OverlapFindings { Result: { Table.Variables: [_, ..] variables } result }
        ? Sentences(
            T($"The analysis was stratified by {ListVariables(variables)}."),
            MethodPresenter.For(result.Headline).DescribeStratumIntervals(areSeparate: result.Search is null))
        : null;

    private string DescribeInterval()
    {
        var interval = Phrases.IntervalName(source.Presenter.Level, source.Presenter.IntervalKind);
        return source.Findings.GetPlausibleRange() is null
            ? T($"We report the {interval}.")
            : T($"We report the {interval}, and a wider plausible range that was calibrated on real populations of known size.");
    }

    /// <summary>Only the sources of the headline: a report also cites the methods that it sets beside it.</summary>
    private string? CiteMethod()
    {
        string[] sources = source.Findings is OverlapFindings { Result: var result }
            ? [.. CiteModel(result.Headline, result.Table.Lists.Count), .. MethodPresenter.For(result.Headline).References]
            : [.. source.Presenter.References];
        return sources is [] ? null : T($"The estimation follows published methods {Cite(sources)}.");
    }

    private static string[] CiteModel(MethodResult headline, int lists) => headline switch
    {
        ClassicalResult { Model.IsChapman: true } => [Citations.Chapman1951, Citations.Cormack1992],
        ClassicalResult => [Citations.Fienberg1972, Citations.Cormack1992],
        _ => lists > 2 ? [Citations.Fienberg1972] : [],
    };

    private string DescribeSoftware() => source.Presenter.Seed is { } seed
        ? T($"The analysis used CRC Portal version {source.ProgramVersion}, with the random seed {seed}.")
        : T($"The analysis used CRC Portal version {source.ProgramVersion}.");

    /// <summary>Numbers the sources in the order in which they are first cited.</summary>
    private string Cite(params string[] sources)
    {
        references.AddRange([.. sources.Except(references)]);
        return $"[{string.Join(", ", sources.Select(each => references.IndexOf(each) + 1).Distinct().Order())}]";
    }
}
