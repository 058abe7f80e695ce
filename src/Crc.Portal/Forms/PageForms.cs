using System.Text.Encodings.Web;
using Crc.Data.Accounts;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Crc.Portal.Forms;

/// <summary>The forms of one request: the stamp of the one that was posted, and the fields of those that are being drawn.</summary>
internal sealed class PageForms(PageSeal seal, Actor actor)
{
    private readonly List<string> drawn = [];
    private readonly Dictionary<FormContext, List<StampedField>> stamped = [];
    private FormStamp? posted;

    /// <summary>What is saved now, if the page edits it.</summary>
    public Baseline? Baseline { get; set; }

    /// <summary>What someone saved while the posted form was open.</summary>
    public NewerSave? NewerSave { get; set; }

    /// <summary>All that the visitor typed and the portal could not save, the newest first.</summary>
    public IReadOnlyList<UnsavedText> Unsaved { get; set; } = [];

    /// <summary>The one of those that this page's form is filled in from.</summary>
    public UnsavedText? Restoring { get; set; }

    /// <summary>Whether any field has been filled in so. A view is drawn before its layout, which can therefore ask.</summary>
    public bool HasRestored => Restoring?.Values.Keys.Any(drawn.Contains) == true;

    /// <summary>False if the form has lost a field that was typed in, such as a row that had been added to it.</summary>
    public bool HasRestoredAll => HasRestored && Restoring!.ListTyped().All(typed => drawn.Contains(typed.Field.Name));

    /// <summary>The page that the posted form was on. Null until its stamp has been read, and if it has none.</summary>
    public string? PostedFrom => posted?.Page;

    /// <summary>Only for a request whose form has been read.</summary>
    public FormStamp? ReadStamp(HttpRequest request) => posted ??= HttpMethods.IsPost(request.Method) && request.HasFormContentType
        ? seal.Open<FormStamp>(request.Form[FormStamp.FieldName])
        : null;

    /// <summary>Notes a field whose value must never be kept, such as a password.</summary>
    public void NoteField(string name) => drawn.Add(name);

    /// <summary>Notes a field whose value is kept if the form cannot be accepted.</summary>
    /// <returns>The values that it had then, if the form is being restored.</returns>
    public IReadOnlyList<string>? KeepField(ViewContext view, StampedField field)
    {
        NoteField(field.Name);
        Stamp(view)?.Add(field);
        return Restoring?.Values.GetValueOrDefault(field.Name);
    }

    /// <summary>Has the form that is being drawn end with a stamp.</summary>
    /// <returns>Its fields so far. Null if it is not posted, or nobody is signed in.</returns>
    public List<StampedField>? Stamp(ViewContext view)
    {
        var form = view.FormContext;
        if (actor.Account is null || !form.HasAntiforgeryToken)
        {
            return null;
        }

        if (!stamped.TryGetValue(form, out var fields))
        {
            stamped[form] = fields = [];
            form.EndOfFormContent.Add(new StampInput(() => seal.Seal(CreateStamp(view, fields))));
        }

        return fields;
    }

    /// <returns>Every error of the form as a whole, under an empty name, and the first error of each field, in the page's order.</returns>
    public IEnumerable<(string Name, string Message)> ListErrors(ModelStateDictionary state) =>
        from entry in state
        orderby drawn.IndexOf(entry.Key)
        from error in entry.Key == "" ? entry.Value.Errors : entry.Value.Errors.Take(1)
        select (entry.Key, error.ErrorMessage);

    private FormStamp CreateStamp(ViewContext view, List<StampedField> fields)
    {
        var request = view.HttpContext.Request;
        var study = view.HttpContext.Features.Get<StudyAccess>()?.Study;
        var page = ReadStamp(request)?.Page ?? request.Path + request.QueryString;
        return new(actor.Id, page, view.ViewData["Title"] as string ?? "", study is { IsClosed: false } ? study.Id : null, fields)
        {
            // Restored text is as old as it was, so it must not pass for an edit of what has been saved since.
            Baseline = HasRestored ? Restoring!.Stamp.Baseline : Baseline,
            RestoredFrom = HasRestoredAll && fields.Exists(field => Restoring!.Values.ContainsKey(field.Name)) ? Restoring!.Id : null,
        };
    }

    /// <summary>It is sealed only when the page is written out, by when every field of its form has been noted.</summary>
    private sealed class StampInput(Func<string> seal) : IHtmlContent
    {
        public void WriteTo(TextWriter writer, HtmlEncoder encoder)
        {
            var input = new TagBuilder("input") { TagRenderMode = TagRenderMode.StartTag };
            input.Attributes["type"] = "hidden";
            input.Attributes["name"] = FormStamp.FieldName;
            input.Attributes["value"] = seal();
            input.WriteTo(writer, encoder);
        }
    }
}

internal static class PageFormsLookup
{
    extension(HttpContext context)
    {
        public PageForms Forms => context.RequestServices.GetRequiredService<PageForms>();
    }
}
