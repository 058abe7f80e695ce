using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Inclusion;

/// <summary>A sign that a list will bias the estimate: people whom it could never have caught, or dates that were made up.</summary>
internal abstract record ListWarning : Message
{
    public sealed record MostlyExcluded(int Excluded, int Records) : ListWarning;

    /// <param name="People">All those who have a date of birth.</param>
    public sealed record NewYearBirthdays(int BornOnNewYear, int People) : ListWarning;

    public sealed record OneSex(Sex Sex) : ListWarning;

    public sealed record PartOfPeriod(DateOnly FirstContact, DateOnly LastContact, DateOnly PeriodStart, DateOnly PeriodEnd) : ListWarning;

    /// <param name="Areas">The first few of the study's areas and postcode prefixes that nobody on the list is from.</param>
    public sealed record AbsentAreas(IReadOnlyList<string> Areas, bool HasMore) : ListWarning;

    public sealed record OneArea : ListWarning;

    public sealed record Verbatim(string Text) : ListWarning, IVerbatim;
}
