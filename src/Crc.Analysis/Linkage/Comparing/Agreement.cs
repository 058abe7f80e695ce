namespace Crc.Analysis.Linkage.Comparing;

/// <summary>The comparison level: how closely two records agree on one identifier. Stored by name.</summary>
internal enum Agreement : byte
{
    /// <summary>Blank in either record: no evidence either way.</summary>
    Missing,
    Same,

    /// <summary>One record has only a year of birth or an age, and the other agrees with it. This is not a slip.</summary>
    SameYear,

    /// <summary>One character changed, added or dropped, or two neighbours exchanged.</summary>
    OneApart,
    DayAndMonthTransposed,

    /// <summary>The same year, and one date is a day, such as 1 January, that clerks write when they know only the year.</summary>
    YearOnly,

    /// <summary>The surnames differ, but an alias or maiden name agrees.</summary>
    Alias,

    /// <summary>A nickname, or another transliteration.</summary>
    Variant,

    /// <summary>Every word of one name is in the other, as when only one record has a second forename or surname.</summary>
    PartOfName,

    /// <summary>Names two characters apart or one an end of the other; dates that share two of day, month and year.</summary>
    Similar,
    SameSound,

    /// <summary>One record has only a year of birth or an age, and the other is a year or two from it.</summary>
    NearYear,

    /// <summary>One record has only a year of birth or an age, and the other is far from it.</summary>
    OtherYear,
    Different,
}

/// <summary>
/// The comparison vector of Fellegi and Sunter: the agreement of two records on every identifier. It is packed into one number, so that
/// comparing a pair allocates nothing.
/// </summary>
internal readonly record struct AgreementPattern(ulong Bits)
{
    public const int Levels = (int)Agreement.Different + 1;

    private const int BitsEach = 4;
    private const ulong SwapBit = 1UL << 63;

    /// <summary>The pattern to start from when each record's forename is compared with the other's surname.</summary>
    public static AgreementPattern Swapped => new(SwapBit);

    public bool NamesSwapped => (Bits & SwapBit) != 0;

    /// <summary>The identifiers that are filled in and not the same, and the swap of the names if there is one.</summary>
    public int Slips
    {
        get
        {
            var slips = NamesSwapped ? 1 : 0;
            for (var rest = Bits & ~SwapBit; rest != 0; rest >>= BitsEach)
            {
                slips += new AgreementPattern(rest)[0] >= Agreement.OneApart ? 1 : 0;
            }

            return slips;
        }
    }

    public Agreement this[int column] => (Agreement)((Bits >> (column * BitsEach)) & ((1 << BitsEach) - 1));

    /// <summary>Fills in a column that is still <see cref="Agreement.Missing"/>.</summary>
    public AgreementPattern With(int column, Agreement agreement) => new(Bits | ((ulong)agreement << (column * BitsEach)));
}
