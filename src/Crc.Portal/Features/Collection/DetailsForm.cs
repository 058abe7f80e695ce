using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;
using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using Crc.Data.Storage;
using Crc.Data.Submissions;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Collection;

internal sealed class DetailsForm : IValidatableObject
{
    private const int MaxCategories = 10;

    public static IEnumerable<Choice> DetailChoices =>
        CollectionSettings.OptionalFields.Select(detail => Choice.FromEnum(detail, detail.Label()));

    [Display(
        Name = "Also keep, where a list has it",
        Description = "Rules and strata can use only what was kept. Identifiers, and what the rules need, are kept anyway.")]
    public List<Field> Details { get; set; } = [];

    [Display(
        Name = "The study's own categories (optional)",
        Description = "One on each line, with its possible values. For example, Housing: stable, unstable, homeless")]
    [StringLength(4000, ErrorMessage = "The categories can have at most {1} characters.")]
    [DataType(DataType.MultilineText)]
    public string? Categories { get; set; }

    [Display(Name = "Deadline for lists (optional)", Description = "A late list is still accepted.")]
    public DateOnly? Deadline { get; set; }

    [Display(
        Name = "Records will be destroyed by (optional)",
        Description = "The retention date. Agencies see it as your undertaking, and on that day the portal closes the study for good.")]
    public DateOnly? DestroyBy { get; set; }

    public static DetailsForm FromSettings(CollectionSettings settings) => new()
    {
        Details = [.. settings.Details],
        Categories = string.Join('\n', settings.Categories.Select(category => $"{category.Name}: {string.Join(", ", category.Levels)}")),
        Deadline = settings.Deadline,
        DestroyBy = settings.DestroyBy,
    };

    public CollectionSettings ApplyTo(CollectionSettings settings) => settings with
    {
        Details = [.. CollectionSettings.OptionalFields.Intersect(Details)],
        Categories = ParseCategories(),
        Deadline = Deadline,
        DestroyBy = DestroyBy,
    };

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        var categories = ParseCategories();
        if (categories.Select(category => FindFault(category, categories)).FirstOrDefault(fault => fault is not null) is { } message)
        {
            yield return new(message, [nameof(Categories)]);
        }

        if (DestroyBy < DateOnly.FromDateTime(validationContext.GetRequiredService<TimeProvider>().Now()))
        {
            yield return new(
                T("The day for destroying the records has passed. Choose a later one, or close the study."), [nameof(DestroyBy)]);
        }

        if (DestroyBy < Deadline)
        {
            yield return new(T("The records would be destroyed before the deadline. Check both dates."), [nameof(DestroyBy)]);
        }
    }

    private static string? FindFault(Category category, List<Category> all) => category.Name switch
    {
        _ when all.Count > MaxCategories => T($"A study can have at most {MaxCategories:N0} categories."),
        var name when CellText.Key(name) is "" || category.Levels.Count < 2 =>
            T($"Give “{name}” a name, a colon and at least two values, as in Housing: stable, homeless"),
        var name when all.Count(other => CellText.AreAlike(other.Name, name)) > 1 => T($"“{name}” is there twice. Give it once."),
        var name when IsStandardColumn(name) => T($"“{name}” is the heading of a standard column. Give the category another name."),
        _ => null,
    };

    /// <summary>"Main drug" makes a good category, though it would otherwise be taken for a column of codes.</summary>
    private static bool IsStandardColumn(string name) =>
        HeadingVocabulary.IsBareName(name)
        || HeadingVocabulary.FindRole(name) is not (null or ColumnRole.Codes)
        || CellText.AreAlike(name, Field.Codes.Label());

    private List<Category> ParseCategories() =>
    [
        .. (Categories ?? "").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(':', 2))
            .Select(parts => new Category(CellText.Tidy(parts[0]), [.. Levels(parts.ElementAtOrDefault(1) ?? "")])),
    ];

    private static IEnumerable<string> Levels(string text) =>
        text.Split(',').Select(CellText.Tidy).Where(level => level is not "").Distinct(Spelling.Comparer);
}
