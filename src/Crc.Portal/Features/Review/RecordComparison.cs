using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Linkage.Review;

namespace Crc.Portal.Features.Review;

/// <summary>A value cut around the part in which it differs from another.</summary>
internal sealed record MarkedText(string Before, string Difference, string After)
{
    public bool IsBlank => Before.Length + Difference.Length + After.Length == 0;

    public static MarkedText Compare(string? text, string? other)
    {
        if (text is null || other is null || MatchText.Normalise(text) == MatchText.Normalise(other))
        {
            return new MarkedText(text ?? "", "", "");
        }

        var start = Shared(text, other);
        var end = Shared(text[start..].Reverse(), other[start..].Reverse());
        return new MarkedText(text[..start], text[start..^end], text[^end..]);
    }

    // Stops at a character that takes two UTF-16 units, so as never to cut one in half.
    private static int Shared(IEnumerable<char> one, IEnumerable<char> other) => one.Zip(other)
        .TakeWhile(pair => char.ToUpperInvariant(pair.First) == char.ToUpperInvariant(pair.Second) && !char.IsSurrogate(pair.First))
        .Count();
}

/// <param name="Evidence">Null for a field that linkage did not weigh.</param>
internal sealed record ComparedField(string Label, MarkedText First, MarkedText Second, FieldEvidence? Evidence);

/// <summary>Two records side by side.</summary>
/// <param name="Doubt">Null for a pair that a reviewer put together by hand.</param>
internal sealed record RecordComparison(ShownRecord First, ShownRecord Second, IdentifierScheme Scheme, PairDoubt? Doubt)
{
    // These can help a reviewer even when they are not matched on. Nobody needs a diagnosis to tell two people apart.
    private static readonly Field[] Context = [Field.Sex, Field.Postcode, Field.Area, Field.EventDate];

    public IEnumerable<ComparedField> Fields => Scheme.Fields.Union(Context)
        .Select(Compare)
        .Where(compared => compared.Evidence is not null || !compared.First.IsBlank || !compared.Second.IsBlank);

    public string Describe(FieldEvidence evidence) => Doubt!.NamesSwapped && evidence.Field is Field.Forename or Field.Surname
        ? T($"If swapped: {evidence.Agreement.Label()}")
        : evidence.Agreement.Label();

    private ComparedField Compare(Field field)
    {
        var first = First.Record.Text(field);
        var second = Second.Record.Text(field);
        var isMarked = Scheme.Fields.Contains(field);
        return new ComparedField(
            field.Label(Scheme.Names),
            MarkedText.Compare(first, isMarked ? second : null),
            MarkedText.Compare(second, isMarked ? first : null),
            Doubt?.Evidence.SingleOrDefault(evidence => evidence.Field == field));
    }
}
