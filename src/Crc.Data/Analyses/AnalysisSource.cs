using Crc.Analysis;
using Crc.Analysis.Estimation;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Tables;

namespace Crc.Data.Analyses;

/// <summary>The data that a study's analyses read: its latest table, or its latest linkage.</summary>
internal abstract record AnalysisSource(Guid Id)
{
    /// <summary>The table's columns, or the agencies' codes.</summary>
    public abstract IReadOnlyList<string> Names { get; }

    public abstract IReadOnlyList<string> Variables { get; }

    public abstract IReadOnlyList<string> LevelsOf(string variable);

    public abstract Outcome<AnalysisPlan> Plan(AnalysisOptions options);
}

internal sealed record TableSource(Guid Id, CaptureTable Table) : AnalysisSource(Id)
{
    public override IReadOnlyList<string> Names => Table.Lists;

    public override IReadOnlyList<string> Variables => Table.Variables;

    public override IReadOnlyList<string> LevelsOf(string variable) =>
        [.. Table.LevelsOf(Variables.Find(variable)!.Value).Where(level => !UnknownLevels.IsUnknown(level))];

    public override Outcome<AnalysisPlan> Plan(AnalysisOptions options) => AnalysisPlan.Create(Table, options);
}

/// <param name="Draws">Null unless they were asked for: only the recommended estimate reads them.</param>
internal sealed record LinkedSource(Guid Id, CaptureHistories Histories, LinkageDraws? Draws) : AnalysisSource(Id)
{
    public override IReadOnlyList<string> Names => Histories.Agencies;

    public override IReadOnlyList<string> Variables => field ??= Histories.Variables();

    public override IReadOnlyList<string> LevelsOf(string variable) => Histories.LevelsOf(variable);

    public override Outcome<AnalysisPlan> Plan(AnalysisOptions options) => AnalysisPlan.Create(Histories, options, Draws);
}
