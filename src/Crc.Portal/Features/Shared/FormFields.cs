using System.Linq.Expressions;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace Crc.Portal.Features.Shared;

/// <summary>One of the answers that a question offers.</summary>
internal sealed record Choice(string Value, string Label, string? Hint = null)
{
    public static Choice FromEnum(Enum value, string label, string? hint = null) => new(value.ToString(), label, hint);
}

/// <summary>Whole form fields: label, hint, error and control. The label and hint come from the property's [Display].</summary>
internal static class FormFields
{
    /// <summary>A text, number, date, e-mail, password, multi-line or file field, or a tick box, as the property's type says.</summary>
    public static IHtmlContent Field<TModel, TValue>(
        this IHtmlHelper<TModel> html, Expression<Func<TModel, TValue>> property, string? autocomplete = null) =>
        html.EditorFor(property, "Field", new { autocomplete });

    /// <summary>Radio buttons, or tick boxes when the property is a collection.</summary>
    public static IHtmlContent Choices<TModel, TValue>(
        this IHtmlHelper<TModel> html, Expression<Func<TModel, TValue>> property, IEnumerable<Choice> choices) =>
        html.EditorFor(property, "Choices", new { choices });

    public static IHtmlContent Select<TModel, TValue>(
        this IHtmlHelper<TModel> html, Expression<Func<TModel, TValue>> property, IEnumerable<Choice> choices) =>
        html.EditorFor(property, "Field", new { choices });
}
