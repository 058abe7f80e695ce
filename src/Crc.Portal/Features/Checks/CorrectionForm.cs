using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Identifiers;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Crc.Portal.Features.Checks;

/// <summary>A record's identifiers as the agency's files have them, each property named after its <see cref="Field"/>.</summary>
internal sealed record CorrectionForm
{
    private const int MaxValueLength = 1000;
    private const int EarliestYear = 1900;

    [Display(Name = "Forename")]
    public string? Forename { get; init; }

    [Display(Name = "Surname")]
    public string? Surname { get; init; }

    [Display(Name = "Maiden name or alias")]
    public string? Alias { get; init; }

    /// <summary>Text, since a date field could not show a submitted date that no calendar has.</summary>
    [Display(Name = "Date of birth", Description = "Year, month and day, such as 1984-03-19.")]
    public string? DateOfBirth { get; init; }

    [Display(Name = "Sex")]
    public string? Sex { get; init; }

    [Display(Name = "Postcode")]
    public string? Postcode { get; init; }

    [Display(Name = "Place of birth")]
    public string? Birthplace { get; init; }

    [Display(Name = "Place of residence")]
    public string? Residence { get; init; }

    [Display(Name = "Physician")]
    public string? Physician { get; init; }

    [Display(Name = "Shared number")]
    public string? SharedNumber { get; init; }

    [BindNever]
    [ValidateNever]
    public PersonRecord Submitted { get; init; } = null!;

    public static CorrectionForm FromRecord(PersonRecord record) => new()
    {
        Submitted = record,
        Forename = record.Forename,
        Surname = record.Surname,
        Alias = record.Alias,
        DateOfBirth = record.Text(Field.DateOfBirth),
        Sex = record.Text(Field.Sex),
        Postcode = record.Postcode,
        Birthplace = record.Birthplace,
        Residence = record.Residence,
        Physician = record.Physician,
        SharedNumber = record.SharedNumber,
    };

    /// <summary>What is left as it was submitted is never at fault.</summary>
    public IEnumerable<(Field Field, WordedRefusal Fault)> Faults(IdentifierScheme scheme, DateOnly today) =>
        from field in scheme.Fields
        let text = Text(field, scheme.Names)
        let fault = text == Submitted.Text(field) ? null : Fault(field, text, today)
        where fault is not null
        select (field, new WordedRefusal(fault));

    public PersonRecord InFiles(IdentifierScheme scheme) =>
        scheme.Fields.Aggregate(Submitted, (record, field) => record.With(field, Text(field, scheme.Names)));

    private static string? Fault(Field field, string? text, DateOnly today) => (field, text) switch
    {
        (_, null) => null,
        (_, { Length: > MaxValueLength }) => T($"{field.Label()}: enter at most {MaxValueLength:N0} characters."),
        (Field.Sex, not ("M" or "F")) => T("Choose the sex from the list."),
        (Field.DateOfBirth, _) when IdentifierEdits.ReadDate(text) is not { Year: >= EarliestYear } date || date > today =>
            T("Enter a real date of birth in the past, with the year first, such as 1984-03-19."),
        _ => null,
    };

    /// <summary>Names are cut down as an upload would cut them, so that the study never holds more than it asked for.</summary>
    private string? Text(Field field, NameForm names) => (field switch
    {
        Field.Forename => NameReduction.ReduceForename(Forename, names),
        Field.Surname => NameReduction.ReduceSurname(Surname, names),
        Field.Alias => NameReduction.ReduceSurname(Alias, names),
        Field.DateOfBirth => DateOfBirth,
        Field.Sex => Sex,
        Field.Postcode => Postcode,
        Field.Birthplace => Birthplace,
        Field.Residence => Residence,
        Field.Physician => Physician,
        _ => SharedNumber,
    })?.Trim();
}
