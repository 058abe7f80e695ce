using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Harmonising;

/// <summary>Stored by name. Of two that explain the data equally well, the earlier is taken.</summary>
internal enum RewritingKind
{
    Ethiopian,
    Buddhist,
    SolarHijri,
    LunarHijri,
    DayAndMonth,
    Days,
    Years,

    /// <summary>The first words of the whole name become the surname.</summary>
    SurnameFirst,
    NamesExchanged,

    /// <summary>The last words of the whole name become the surname.</summary>
    SurnameLast,
    SexReversed,
}

/// <summary>A way to turn one list's manner of writing a field into another's.</summary>
/// <param name="Amount">The days or years to add, or the words in a surname.</param>
internal sealed record Rewriting(RewritingKind Kind, int Amount = 0)
{
    private const int DaysInYear = 365;

    public ConvertedField GetField() => Kind switch
    {
        RewritingKind.SexReversed => ConvertedField.Sex,
        RewritingKind.SurnameFirst or RewritingKind.NamesExchanged or RewritingKind.SurnameLast => ConvertedField.Names,
        _ => ConvertedField.DateOfBirth,
    };

    public bool IsCalendar() =>
        Kind is RewritingKind.Ethiopian or RewritingKind.Buddhist or RewritingKind.SolarHijri or RewritingKind.LunarHijri;

    /// <summary>Whether it makes everyone at least a year older or younger.</summary>
    public bool ChangesAges() =>
        IsCalendar() || Kind == RewritingKind.Years || (Kind == RewritingKind.Days && Math.Abs(Amount) >= DaysInYear);

    /// <returns>The very same record if it has nothing that can be rewritten in this way.</returns>
    public PersonRecord Apply(PersonRecord record) => Kind switch
    {
        RewritingKind.SexReversed => record.Sex is { } sex ? record with { Sex = sex == Sex.Male ? Sex.Female : Sex.Male } : record,
        RewritingKind.NamesExchanged => Rename(record, record.Surname, record.Forename),
        RewritingKind.SurnameFirst => SplitName(record) is var words && words.Length > Amount
            ? Rename(record, string.Join(' ', words[Amount..]), string.Join(' ', words[..Amount]))
            : record,
        RewritingKind.SurnameLast => SplitName(record) is var words && words.Length > Amount
            ? Rename(record, string.Join(' ', words[..^Amount]), string.Join(' ', words[^Amount..]))
            : record,
        _ => RewriteDate(record),
    };

    private static string[] SplitName(PersonRecord record) =>
        $"{record.Forename} {record.Surname}".Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static PersonRecord Rename(PersonRecord record, string? forename, string? surname) =>
        forename == record.Forename && surname == record.Surname ? record : record with { Forename = forename, Surname = surname };

    private PersonRecord RewriteDate(PersonRecord record)
    {
        if (WrittenDay.FromRecord(record) is not { } written || Rewrite(written) is not { } rewritten || rewritten == written)
        {
            return record;
        }

        var date = rewritten.ToDate();
        return record with { DateOfBirth = date, ImpossibleDateOfBirth = date is null ? rewritten.Digits : null };
    }

    private WrittenDay? Rewrite(WrittenDay day) => Kind switch
    {
        RewritingKind.Ethiopian => day.ReadAsEthiopian(),
        RewritingKind.Buddhist => day.ReadAsBuddhist(),
        RewritingKind.SolarHijri => day.ReadAsSolarHijri(),
        RewritingKind.LunarHijri => day.ReadAsLunarHijri(),
        RewritingKind.DayAndMonth => day.ExchangeDayAndMonth(),
        RewritingKind.Years => day.AddYears(Amount),
        _ => day.AddDays(Amount),
    };
}
