using System.Diagnostics;
using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Analysis.Prevalence;
using Crc.Data.Analyses;
using Crc.Data.Analyses.Pooling;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.OneList;
using Crc.Portal.Reports.Overlaps;
using Crc.Portal.Reports.Pooling;
using Crc.Portal.Reports.Regression;

namespace Crc.Portal.Reports.Results;

/// <summary>Shows one kind of <see cref="Findings"/> everywhere: on a page or a terminal, in a report, as JSON and in an export.</summary>
internal abstract class ResultPresenter
{
    public virtual IntervalKind IntervalKind => IntervalKind.Confidence;

    /// <summary>That of the estimate's interval.</summary>
    public abstract double Level { get; }

    /// <summary>Null if the method counts nobody.</summary>
    public virtual long? Seen => null;

    /// <summary>The lists that the estimate is from, if it is from overlaps.</summary>
    public virtual IReadOnlyList<string> Lists => [];

    /// <summary>Whether a report should weigh the four assumptions of capture-recapture.</summary>
    public virtual bool IsCaptureRecapture => true;

    /// <summary>Null when nothing in the result is random.</summary>
    public virtual int? Seed => null;

    /// <summary>The title of a report's section on the counts.</summary>
    public virtual string CountsTitle => T("The counts");

    /// <summary>The sources of the methods that were used, from <see cref="Citations"/>.</summary>
    public abstract IEnumerable<string> References { get; }

    protected abstract Findings Findings { get; }

    public static ResultPresenter For(Findings findings) => findings switch
    {
        ContactFindings own => new ContactsPresenter(own),
        MultiplierFindings own => new MultiplierPresenter(own),
        OverlapFindings own => new OverlapPresenter(own),
        PooledFindings own => new PooledPresenter(own),
        ListRegressionFindings own => new ListRegressionPresenter(own),
        ContactRegressionFindings own => new ContactRegressionPresenter(own),
        _ => throw new UnreachableException($"{findings.GetType().Name} has no presenter."),
    };

    /// <param name="study">The study's area and period, such as "Voghera, 1997".</param>
    /// <param name="maxModels">How many models the tables list.</param>
    public abstract ResultSections Present(string? study, int maxModels);

    /// <summary>The result as a protected edition gives it, or the reason why it cannot be protected.</summary>
    public abstract Outcome<ProtectedSections> Protect(string? study, Protection protection);

    /// <summary>A callout for each caution that these data raise, with its figures.</summary>
    public virtual IReadOnlyList<Callout> ListCautions() => WarningBlocks.Cautions(Findings.ListWarnings());

    /// <summary>The exact figures.</summary>
    public virtual EditionFigures GetFigures()
    {
        var total = Findings.GetTotal();
        var residents = Findings.GetResidents();
        var prevalence = residents is > 0 and { } people ? total?.Times(1 / people) : null;
        return new(total, Level, IntervalKind)
        {
            Seen = Seen,
            Plausible = Findings.GetPlausibleRange(),
            Residents = residents,
            Prevalence = prevalence,
            Per = PrevalenceResult.ScaleFor(prevalence?.Value ?? 0),
        };
    }

    /// <summary>The figures of a protected edition.</summary>
    public EditionFigures GetFigures(ProtectedSections safe, Protection protection)
    {
        var headline = ProtectHeadline(safe.Total, safe.Plausible);
        return safe.Overlaps is not { Table: var table } overlaps
            ? headline with { Seen = Seen is { } seen ? protection.Show(seen) : null }
            : headline with
            {
                Seen = table.Observed,
                Lists = [.. Lists.Select((name, list) => new ListSize(name, table.SizeOf(list)))],
                Groups = overlaps.Groups,
            };
    }

    /// <summary>How the estimate was made, in sentences that quote no count of people. Null if there is no estimate.</summary>
    public string? DescribeMethod() => Findings switch
    {
        _ when Findings.GetTotal() is null => null,
        { StoredMethod: { } phrase } => T($"The estimate is from {phrase}."),
        _ => DescribeOwnMethod(),
    };

    /// <summary>Writes the members that the command line prints and the export holds. Scripts read them, so they are in English.</summary>
    /// <param name="linkageCautions">They go at the head of the warnings, where scripts look.</param>
    public void WriteJson(Utf8JsonWriter json, IEnumerable<Message> linkageCautions)
    {
        using var english = Language.English.Use();
        json.Object("estimate"u8, Findings.GetTotal(), (_, total) =>
        {
            json.Limited("total"u8, total);
            json.WriteString("method"u8, Findings.StoredMethod ?? DescribeOwnMethod());
        });
        json.Limits("plausible"u8, Findings.GetPlausibleRange());
        json.Strings("warnings"u8, [.. linkageCautions.Select(caution => caution.InWords()), .. WordWarnings()]);
        WriteOwnJson(json);
    }

    /// <summary>The analysis as a ZIP. Scripts find its files by name, so it is in English.</summary>
    public byte[] Export()
    {
        using var english = Language.English.Use();
        var sections = Present(study: null, maxModels: 0);
        Block[] blocks =
        [
            .. sections.Lists, .. sections.Rates, .. sections.Overlap, .. sections.ModelChart, .. sections.RateChart,
            .. sections.Diagnostics, .. sections.Sensitivity, .. sections.Counts, .. sections.Ranges, .. sections.BackTests,
            .. sections.Characteristics,
        ];
        var total = Findings.GetTotal();
        var method = total is null ? null : Findings.StoredMethod ?? DescribeOwnMethod();
        var range = Findings.GetPlausibleRange();
        var estimate = new Sheet(
            "estimate",
            [
                ["total", "lower", "upper", "method", "plausible_lower", "plausible_upper"],
                [total?.Value, total?.Lower, total?.Upper, method, range?.Lower, range?.Upper],
            ]);
        return new ExportArchive(CreateDataSheets(), blocks, estimate, json => WriteJson(json, linkageCautions: []), CreateRScript())
            .ToZip();
    }

    protected abstract string DescribeOwnMethod();

    /// <summary>Members may be added, but never renamed or removed.</summary>
    protected abstract void WriteOwnJson(Utf8JsonWriter json);

    protected virtual IEnumerable<string> WordWarnings() => Findings.ListWarnings().Select(warning => warning.InWords());

    protected virtual IReadOnlyList<Sheet> CreateDataSheets() => [];

    protected virtual string? CreateRScript() => null;

    protected Paragraph Answer(Estimate? total, string? study) => Phrases.Answer(total, Level, IntervalKind, Findings.GetScope(), study);

    /// <summary>The sections with which every protected edition starts.</summary>
    /// <param name="total">Already rounded.</param>
    /// <param name="known">The people seen, already protected.</param>
    /// <param name="plausible">Already rounded.</param>
    protected ResultSections SummariseProtected(Estimate total, string? study, KeyFigure known, Interval? plausible = null)
    {
        var warnings = Findings.ListWarnings();
        var ranges = new RangeBlocks(total, plausible, Level, IntervalKind, Lists.Count);
        var figures = ProtectHeadline(total, plausible).ToKeyFigures(known);
        return new()
        {
            Answer = [Answer(total, study), figures, .. ranges.Explain()],
            Ranges = [.. ranges.Draw(observed: null)],
            Warnings = WarningBlocks.ProtectedCautions(warnings),
            Limits = WarningBlocks.Limits(warnings),
            Method = [],
        };
    }

    /// <summary>Adds the team's prevalence, rounded, to a total and a range that are rounded already.</summary>
    protected EditionFigures ProtectHeadline(Estimate total, Interval? plausible)
    {
        var exact = GetFigures();
        return new(total, Level, IntervalKind)
        {
            Plausible = plausible,
            Residents = exact.Residents,
            Prevalence = exact.Prevalence is { } prevalence ? Protection.RoundRate(prevalence) : null,
            Per = exact.Per,
            IsRounded = true,
        };
    }
}
