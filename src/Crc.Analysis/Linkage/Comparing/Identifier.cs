using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Comparing;

internal enum IdentifierKind
{
    Name,

    /// <summary>An initial or the sex: it agrees or it does not.</summary>
    Letter,
    Code,
    Date,
}

/// <summary>Who else is likely to have a person's value.</summary>
internal enum SharedWith
{
    Household,
    Twin,
    Nobody,
}

/// <summary>What linkage knows about a field before it has seen any data.</summary>
/// <param name="Bits">Roughly the match weight of an agreement: two strangers agree on it once in 2^Bits times.</param>
/// <param name="Given">A field that goes far to predict this one, so that agreement on both must not count twice.</param>
internal sealed record Identifier(Field Field, IdentifierKind Kind, int Bits, SharedWith SharedWith, Field? Given = null)
{
    public double TypicalFrequency => Math.Pow(2, -Bits);

    public bool IsPlace => Field is Field.Postcode or Field.Birthplace or Field.Residence or Field.Physician;

    /// <summary>Roughly the match weight of an agreement with one value, as <see cref="EncodedRecords"/> holds it.</summary>
    public int BitsOf(int value) =>
        value == 0 ? 0 : Kind == IdentifierKind.Date && DateDigits.IsPartial(value) ? DateDigits.BitsOfPartial(value) : Bits;

    /// <summary>The scheme's identifiers in a fixed order. An alias is not one: it is a second chance for the surname.</summary>
    public static Identifier[] FromScheme(IdentifierScheme scheme)
    {
        Identifier[] all =
        [
            scheme.Names switch
            {
                NameForm.Full => new(Field.Surname, IdentifierKind.Name, 9, SharedWith.Household),
                NameForm.Soundex => new(Field.Surname, IdentifierKind.Code, 7, SharedWith.Household),
                _ => new(Field.Surname, IdentifierKind.Letter, 4, SharedWith.Household),
            },
            scheme.Names == NameForm.Full
                ? new(Field.Forename, IdentifierKind.Name, 7, SharedWith.Nobody, Field.Sex)
                : new(Field.Forename, IdentifierKind.Letter, 4, SharedWith.Nobody, Field.Sex),
            new(Field.SharedNumber, IdentifierKind.Code, 20, SharedWith.Nobody),
            new(Field.DateOfBirth, IdentifierKind.Date, 13, SharedWith.Twin),
            new(Field.Sex, IdentifierKind.Letter, 1, SharedWith.Nobody),
            new(Field.Postcode, IdentifierKind.Code, 7, SharedWith.Household),
            new(Field.Residence, IdentifierKind.Code, 3, SharedWith.Household, Field.Postcode),
            new(Field.Birthplace, IdentifierKind.Code, 4, SharedWith.Twin, Field.Residence),
            new(Field.Physician, IdentifierKind.Code, 5, SharedWith.Household, Field.Residence),
        ];
        return [.. all.Where(identifier => scheme.Fields.Contains(identifier.Field))];
    }
}
