using System.Collections;
using System.Globalization;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Crc.Portal.Features.Shared;

/// <summary>What the field templates need to know about the property that they draw.</summary>
internal sealed class FieldView(ViewDataDictionary view)
{
    public string Name => view.TemplateInfo.HtmlFieldPrefix;

    public string Id => IdOf(Name);

    public string Label => view.ModelMetadata.GetDisplayName();

    public string? Hint => view.ModelMetadata.Description;

    public string? Error => view.ModelState[Name]?.Errors.FirstOrDefault()?.ErrorMessage;

    public string? Invalid => Error is null ? null : "true";

    public string? DescribedBy => (Hint, Error) switch
    {
        (null, null) => null,
        (_, null) => $"{Id}-hint",
        (null, _) => $"{Id}-error",
        _ => $"{Id}-hint {Id}-error",
    };

    public IEnumerable<Choice>? Choices => view["choices"] as IEnumerable<Choice>;

    public string? Autocomplete => view["autocomplete"] as string;

    public bool IsMultiline => view.ModelMetadata.DataTypeName == "MultilineText";

    public bool TakesSeveral => view.ModelMetadata.IsEnumerableType;

    public string InputType => (view.ModelMetadata.DataTypeName, ValueType) switch
    {
        ("Password", _) => "password",
        ("EmailAddress", _) => "email",
        (_, var type) when type == typeof(DateOnly) => "date",
        (_, var type) when type == typeof(bool) => "checkbox",
        (_, var type) when type == typeof(IFormFile) => "file",
        _ => "text",
    };

    /// <summary>Numbers go in text boxes: a browser's number box silently drops what it cannot read, and changes on scrolling.</summary>
    public string? InputMode => Type.GetTypeCode(ValueType) switch
    {
        TypeCode.Int32 or TypeCode.Int64 when !ValueType.IsEnum => "numeric",
        TypeCode.Double or TypeCode.Decimal => "decimal",
        _ => null,
    };

    /// <summary>What was typed, even if it could not be read; otherwise the model's value.</summary>
    public string? Value => InputType is "password" or "file" ? null : view.ModelState[Name]?.AttemptedValue ?? Text(view.Model);

    private Type ValueType => view.ModelMetadata.UnderlyingOrModelType;

    public static string IdOf(string name) => TagBuilder.CreateSanitizedId(name, "_");

    public bool IsChosen(Choice choice) =>
        view.Model is IEnumerable values and not string
            ? values.Cast<object>().Any(value => Text(value) == choice.Value)
            : (Text(view.Model) ?? "") == choice.Value;

    private static string? Text(object? value) => value switch
    {
        null => null,
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
