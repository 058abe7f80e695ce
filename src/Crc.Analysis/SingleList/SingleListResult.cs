using System.Text.Json.Serialization;
using Crc.Analysis.Intervals;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.SingleList;

/// <summary>The people seen a number of times, beside the number that the zero-truncated Poisson distribution expects.</summary>
/// <param name="OrMore">True for the last class, which takes in the whole tail.</param>
internal sealed record FrequencyFit(int Contacts, bool OrMore, long Observed, double Expected);

/// <summary>Pearson's test of the zero-truncated Poisson distribution.</summary>
/// <param name="P">Null when there are too few classes to leave a degree of freedom.</param>
internal sealed record GoodnessOfFit(IReadOnlyList<FrequencyFit> Classes, double ChiSquare, int Df, double? P);

/// <summary>What one list's repeated contacts say. An estimate is null when the frequencies that it needs are zero.</summary>
/// <param name="MeanContacts">The Poisson mean over everyone, the unseen included.</param>
internal sealed record SingleListResult(
    IReadOnlyList<ContactFrequency> Frequencies,
    long Observed,
    double Level,
    Estimate? Poisson,
    Estimate? Zelterman,
    Estimate? Chao,
    double? MeanContacts,
    GoodnessOfFit? Fit,
    IReadOnlyList<Warning> Warnings)
{
    /// <summary>Chao's lower bound or, when nobody was seen exactly twice, the Poisson estimate.</summary>
    [JsonIgnore]
    public Estimate? Total => Chao ?? Poisson;
}
