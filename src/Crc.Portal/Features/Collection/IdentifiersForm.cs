using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Identifiers;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Collection;

internal sealed class IdentifiersForm : IValidatableObject
{
    private static readonly Field[] Identifiers =
    [
        Field.Forename, Field.Surname, Field.Alias, Field.DateOfBirth, Field.Sex, Field.Postcode,
        Field.Birthplace, Field.Residence, Field.Physician, Field.SharedNumber,
    ];

    public static IEnumerable<Choice> FieldChoices => Identifiers.Select(identifier => Choice.FromEnum(identifier, identifier.Label()));

    public static IEnumerable<Choice> NameChoices =>
    [
        Choice.FromEnum(NameForm.Initials, T("Initials only")),
        Choice.FromEnum(NameForm.Soundex, T("The forename's initial and the sound of the surname (Soundex)")),
        Choice.FromEnum(NameForm.Full, T("Whole names")),
    ];

    [Display(Name = "Every list must have", Description = "A file without one of these columns is turned down.")]
    public List<Field> Required { get; set; } = [];

    [Display(Name = "Also match on, where a list has it", Description = "More identifiers tell more people apart.")]
    public List<Field> Optional { get; set; } = [];

    [Display(Name = "How much of a name is kept?", Description = "Agencies may upload whole names either way: the rest is dropped.")]
    [EnumDataType(typeof(NameForm), ErrorMessage = "Choose how much of a name is kept.")]
    public NameForm Names { get; set; }

    public static IdentifiersForm FromScheme(IdentifierScheme scheme) =>
        new() { Required = [.. scheme.Required], Optional = [.. scheme.Fields.Except(scheme.Required)], Names = scheme.Names };

    public IdentifierScheme ToScheme() =>
        new([.. Identifiers.Intersect(Required.Union(Optional))], [.. Identifiers.Intersect(Required)], Names);

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        var hasName = Required.Contains(Field.Surname) || Required.Contains(Field.Forename);
        var hasDetail = Required.Contains(Field.DateOfBirth) || (Names == NameForm.Full && Required.Contains(Field.Postcode));
        if (!Required.Contains(Field.SharedNumber) && !(hasName && hasDetail))
        {
            yield return new(
                T("That is too little to tell people apart. Require a shared number, or a name and the date of birth."),
                [nameof(Required)]);
        }
    }
}
