using Crc.Analysis;
using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;

namespace Crc.Data.Import;

/// <summary>A way of coding sex that a reader of the column might not expect.</summary>
internal enum SexCoding
{
    HombreMujer,
    VaronMujer,
    ManVrouw,
    Iso5218,
}

/// <summary>What was assumed about a file as a whole in order to read it, so that its owner can check the assumption.</summary>
internal abstract record ReadingNote : Message
{
    public sealed record EncodingInferred(CodePageKind CodePage) : ReadingNote;

    public sealed record GarbledTextRepaired : ReadingNote;

    public sealed record LettersLost(string Heading) : ReadingNote;

    public sealed record HiddenRows(int Count, bool AreIncluded) : ReadingNote;

    public sealed record VisitRowsJoined(string Heading, int Count) : ReadingNote;

    public sealed record RuleLacksColumn(StudyRule Rule) : ReadingNote;

    public sealed record DatesConverted(string Heading, DateSystem From) : ReadingNote;

    public sealed record ThirteenthMonth(string Heading) : ReadingNote;

    public sealed record MidnightInUtc(string Heading) : ReadingNote;

    public sealed record UnspacedNamesSplit(string Heading) : ReadingNote;

    /// <param name="FirstRows">The first few of the rows.</param>
    /// <param name="More">How many others there are.</param>
    public sealed record RowsPassedOver(IReadOnlyList<int> FirstRows, int More) : ReadingNote;

    public sealed record ColumnsUnused(IReadOnlyList<string> Headings) : ReadingNote;

    public sealed record AgesInPlaceOfBirthDates : ReadingNote;

    public sealed record PartialBirthDates(string Heading) : ReadingNote;

    public sealed record NameOrderAssumed(string Heading, bool IsSurnameFirst) : ReadingNote;

    public sealed record DatesFitAnotherOrder(string Heading) : ReadingNote;

    public sealed record TwoDigitYears(string Heading, int FirstYear, int LastYear) : ReadingNote;

    public sealed record DatesHalfConverted(string Heading) : ReadingNote;

    public sealed record SexCodingAssumed(string Heading, SexCoding Coding) : ReadingNote;

    public sealed record PostcodeZerosRestored(string Heading) : ReadingNote;

    public sealed record EmptyColumnLeftOut(string Heading) : ReadingNote;

    public sealed record RowForEachPerson : ReadingNote;

    public sealed record TwoMeansAbsent : ReadingNote;

    public sealed record RepeatedRowsAdded : ReadingNote;
}
