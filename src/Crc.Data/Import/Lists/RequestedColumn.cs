using Crc.Analysis.Identifiers;

namespace Crc.Data.Import.Lists;

/// <summary>One column that a study asks for.</summary>
/// <param name="Key">The name of the field or the category. It is the same in every language, and the reader knows it as a heading.</param>
/// <param name="Field">Null for one of the study's own categories.</param>
/// <param name="Levels">The only values that the column may hold, if there is such a list.</param>
internal sealed record RequestedColumn(string Key, Field? Field, bool IsRequired, IReadOnlyList<string> Levels)
{
    public bool IsDate => Field is Analysis.Identifiers.Field.DateOfBirth or Analysis.Identifiers.Field.EventDate;

    public static RequestedColumn FromField(Field field, bool isRequired) =>
        new(field.ToString(), field, isRequired, field is Analysis.Identifiers.Field.Sex ? ["M", "F"] : []);

    public static RequestedColumn FromCategory(Category category) => new(category.Name, null, IsRequired: false, category.Levels);

    public string? ValueIn(PersonRecord record) => Field is { } named ? record.Text(named) : record.Categories.GetValueOrDefault(Key);
}
