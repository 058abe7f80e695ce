using Crc.Analysis.Estimation;
using Crc.Analysis.Linkage;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Data.Analyses;

namespace Crc.Portal.Reports.Writing;

/// <summary>The sources of the methods that a report's analysis used, and of no others.</summary>
internal static class References
{
    private static readonly (Func<ReportSource, bool> IsUsed, string Citation)[] All =
    [
        (source => Uses(source, EstimationMethod.Recommended) && Overlaps(source) is { Result.Replication: not null },
            "Buckland ST, Garthwaite PH. Quantifying precision of mark-recapture estimates using the bootstrap and related methods. "
            + "Biometrics 1991;47:255–68."),
        (source => Overlaps(source) is { Result.Search.Method: SelectionMethod.Sparse } || Uses(source, EstimationMethod.Sparse),
            "Chan L, Silverman BW, Vincent K. Multiple systems estimation for sparse capture data: inferential challenges when there are "
            + "nonoverlapping lists. J Am Stat Assoc 2021;116:1297–306."),
        (source => source.Findings is ContactFindings || Overlaps(source) is { Options.Heterogeneity: Heterogeneity.Chao },
            "Chao A. Estimating the population size for capture-recapture data with unequal catchability. Biometrics 1987;43:783–91."),
        (HasOverlaps,
            "Chapman DG. Some properties of the hypergeometric distribution with applications to zoological sample censuses. "
            + "University of California Publications in Statistics 1951;1:131–60."),
        (HasOverlaps, "Cormack RM. Interval estimation for mark-recapture studies of closed populations. Biometrics 1992;48:567–76."),
        (source => source.LinkageMethod == LinkageMethod.Rules,
            "Corrao G, Bagnardi V, Vittadini G, Favilli S. Capture-recapture methods to size alcohol related problems in a population. "
            + "J Epidemiol Community Health 2000;54:603–10."),
        (source => Overlaps(source) is { Result.Replication.WithCommonDependence: > 0 },
            "Darroch JN, Fienberg SE, Glonek GFV, Junker BW. A three-sample multiple-recapture approach to census population estimation "
            + "with heterogeneous catchability. J Am Stat Assoc 1993;88:1137–48."),
        (source => Uses(source, EstimationMethod.Bootstrap),
            "Efron B. Better bootstrap confidence intervals. J Am Stat Assoc 1987;82:171–85."),
        (_ => true,
            "European Monitoring Centre for Drugs and Drug Addiction. Methodological guidelines to estimate the prevalence of problem "
            + "drug use on the local level. Lisbon: EMCDDA, 1999."),
        (source => source.LinkageMethod == LinkageMethod.Probabilistic,
            "Fellegi IP, Sunter AB. A theory for record linkage. J Am Stat Assoc 1969;64:1183–210."),
        (source => Overlaps(source) is { Result.Table.Lists.Count: > 2 },
            "Fienberg SE. The multiple recapture census for closed populations and incomplete contingency tables. Biometrika "
            + "1972;59:591–603."),
        (source => Overlaps(source) is { Result.Search.Averages: not null },
            "Hook EB, Regal RR. Validity of methods for model selection, weighting for model uncertainty, and small sample adjustment in "
            + "capture-recapture estimation. Am J Epidemiol 1997;145:1138–44."),
        (source => Uses(source, EstimationMethod.Graphs),
            "Madigan D, York JC. Bayesian methods for estimation of the size of a closed population. Biometrika 1997;84:19–31."),
        (source => Uses(source, EstimationMethod.LatentClasses),
            "Manrique-Vallier D. Bayesian population size estimation using Dirichlet process mixtures. Biometrics 2016;72:1246–54."),
        (HasOverlaps,
            "Regal RR, Hook EB. Goodness-of-fit based confidence intervals for estimates of the size of a closed population. "
            + "Stat Med 1984;3:287–91."),
        (source => Overlaps(source) is { Options.Heterogeneity: not null },
            "Rivest LP, Baillargeon S. Applications and extensions of Chao's moment estimator for the size of a closed population. "
            + "Biometrics 2007;63:999–1006."),
        (HasOverlaps, "Seber GAF. The effects of trap response on tag recapture estimates. Biometrics 1970;26:13–22."),
        (source => Overlaps(source) is { Result.Replication.Shortlisted: > 1 },
            "Silverman BW, Chan L, Vincent K. Bootstrapping multiple systems estimates to account for model selection. "
            + "Stat Comput 2024;34:44."),
        (source => source.Findings is ContactFindings,
            "Zelterman D. Robust estimation in truncated discrete distributions with application to capture-recapture experiments. "
            + "J Stat Plan Inference 1988;18:225–37."),
    ];

    public static IEnumerable<string> For(ReportSource source) => All.Where(entry => entry.IsUsed(source)).Select(entry => entry.Citation);

    private static OverlapFindings? Overlaps(ReportSource source) => source.Findings as OverlapFindings;

    private static bool Uses(ReportSource source, EstimationMethod method) =>
        Overlaps(source)?.Result.Methods.Any(row => row.Method == method) == true;

    private static bool HasOverlaps(ReportSource source) => source.Findings is OverlapFindings;
}
