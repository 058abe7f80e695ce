namespace Crc.Analysis.Identifiers;

/// <summary>How much of a name a study keeps.</summary>
internal enum NameForm
{
    Full,
    Initials,

    /// <summary>The forename's initial and the Soundex code of the surname.</summary>
    Soundex,
}

/// <summary>The fields by which a study tells one person from another.</summary>
/// <param name="Fields">Kept, and compared in linkage.</param>
/// <param name="Required">Those of <paramref name="Fields"/> that every list must have a column for.</param>
internal sealed record IdentifierScheme(IReadOnlyList<Field> Fields, IReadOnlyList<Field> Required, NameForm Names)
{
    /// <summary>Whether it has a name, a date of birth or a shared number. The other fields can only support those.</summary>
    public bool CanTellPeopleApart() => Fields.Intersect([Field.Forename, Field.Surname, Field.DateOfBirth, Field.SharedNumber]).Any();
}
