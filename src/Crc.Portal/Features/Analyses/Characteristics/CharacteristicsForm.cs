using System.ComponentModel.DataAnnotations;
using Crc.Data.Analyses;
using Crc.Data.Import.People;
using Crc.Data.Import.Tables;
using Crc.Portal.Features.Analyses.OneList;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Crc.Portal.Features.Analyses.Characteristics;

internal sealed class CharacteristicsForm : OneListForm
{
    private const int MaxLength = 2000;

    /// <summary>Whether the people come from a file, and not from the study's own lists or table.</summary>
    public bool FromFile { get; set; }

    [Display(Name = "Which characteristics?")]
    public List<string> Covariates { get; set; } = [];

    [Display(Name = "Found by whom?")]
    public string? Agency { get; set; }

    [Display(
        Name = "For one agency, count at most one contact a month",
        Description = "So that the visits of a single episode are not taken for recaptures.")]
    public bool OnceAMonth { get; set; }

    [Display(Name = "Lists to leave out")]
    public List<string> LeftOut { get; set; } = [];

    [Display(Name = "File of people", Description = "A CSV file or an Excel workbook. It is not kept: only the results are.")]
    public IFormFile? File { get; set; }

    [Display(Name = "Columns of characteristics", Description = "Their headings, with commas between them, such as: age, sex")]
    [StringLength(MaxLength, ErrorMessage = "The characteristics can have at most {1} characters.")]
    public string? Columns { get; set; }

    [Display(Name = "Columns that are lists", Description = "For several lists, such as: Clinic, Police, Outreach")]
    [StringLength(MaxLength, ErrorMessage = "The lists can have at most {1} characters.")]
    public string? Lists { get; set; }

    [Display(Name = "Or the column with the number of contacts", Description = "For one list.")]
    [StringLength(MaxLength, ErrorMessage = "The heading can have at most {1} characters.")]
    public string? Contacts { get; set; }

    [Display(Name = "Numbers that are only codes (optional)", Description = "These characteristics are read as categories.")]
    [StringLength(MaxLength, ErrorMessage = "The characteristics can have at most {1} characters.")]
    public string? Categorical { get; set; }

    [Display(
        Name = "Model of the lists (optional)",
        Description = "Such as A*B + C. If it is empty, any two of three or more lists may depend on each other.")]
    [StringLength(MaxLength, ErrorMessage = "The model can have at most {1} characters.")]
    public string? Formula { get; set; }

    /// <summary>The study's own data. Null unless they have characteristics.</summary>
    [BindNever]
    [ValidateNever]
    public AnalysisSource? Source { get; set; }

    public bool IsOfOneList => !string.IsNullOrWhiteSpace(FromFile ? Contacts : Agency);

    public IEnumerable<Choice> CovariateChoices() => Source!.Variables.Select(name => new Choice(name, NameVariable(name)));

    public IEnumerable<Choice> ListChoices() => Source!.Names.Select(name => new Choice(name, name));

    public IEnumerable<Choice> AgencyChoices() => Source!.Names
        .Select(code => new Choice(code, T($"{code} alone, from its repeated contacts")))
        .Prepend(new("", T("Any of the lists, from their overlaps")));

    public PeopleColumns ToColumns() => new(FromFile ? NamedColumns.Split(Columns) : Covariates)
    {
        Lists = NamedColumns.Split(Lists),
        Contacts = Contacts?.Trim(),
        Categorical = NamedColumns.Split(Categorical),
    };
}
