using Crc.Portal.Forms;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Crc.Portal.Features.Shared;

/// <summary>What the field templates need to know about the property that they draw.</summary>
internal sealed class FieldView(ViewDataDictionary view, NewerSave? newerSave)
{
    private IReadOnlyList<string>? restored;

    public string Name => view.TemplateInfo.HtmlFieldPrefix;

    public string Id => IdOf(Name);

    public string Label => view.ModelMetadata.GetDisplayName();

    public string? Hint => view.ModelMetadata.Description;

    public string? Error => view.ModelState[Name]?.Errors.FirstOrDefault()?.ErrorMessage;

    public string? Invalid => Error is null ? null : "true";

    public string? DescribedBy
    {
        get
        {
            string?[] notes =
            [
                Hint is null ? null : $"{Id}-hint",
                Error is null ? null : $"{Id}-error",
                IsAdopted || DescribeNewerValue() is not null ? $"{Id}-newer" : null,
            ];
            return notes.Any(note => note is not null) ? string.Join(' ', notes.OfType<string>()) : null;
        }
    }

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
    public string? Value => InputType is "password" or "file" ? null
        : restored is [var typed, ..] ? typed
        : view.ModelState[Name]?.AttemptedValue ?? WriteModel();

    public bool IsTicked => Values.Contains("true");

    public bool IsAdopted => newerSave?.Adopted.ContainsKey(Name) == true;

    private IReadOnlyList<string> Values => restored ?? FormValues.WriteEach(view.Model);

    private bool IsSecret => InputType == "password" || Autocomplete == "one-time-code";

    private Type ValueType => view.ModelMetadata.UnderlyingOrModelType;

    public static string IdOf(string name) => TagBuilder.CreateSanitizedId(name, "_");

    /// <summary>Notes the field among those of its form, and takes up any unsaved text that it held.</summary>
    public static FieldView Draw(ViewContext page)
    {
        var forms = page.HttpContext.Forms;
        var field = new FieldView(page.ViewData, forms.NewerSave);
        if (field.IsSecret || field.InputType == "file")
        {
            forms.NoteField(field.Name);
        }
        else
        {
            var isTyped = field.Choices is null && field.InputType != "checkbox";
            field.restored = forms.KeepField(page, new(field.Name, field.Label, isTyped));
        }

        return field;
    }

    public bool IsChosen(Choice choice) => Values.Contains(choice.Value);

    /// <returns>Null unless both the visitor and a newer save have changed the field.</returns>
    public string? DescribeNewerValue() => newerSave?.Disputed.GetValueOrDefault(Name) switch
    {
        null => null,
        var values when InputType == "checkbox" => values is ["true"] ? T("Ticked") : T("Not ticked"),
        [] or [""] => T("Nothing"),
        var values when Choices is not null => Format.List(Choices.IntersectBy(values, each => each.Value).Select(each => each.Label)),
        var values => values[0],
    };

    private string? WriteModel() => view.Model is double number ? number.ToString(Language.Current.Culture) : FormValues.Write(view.Model);
}
