using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Shared;

/// <summary>Orders the error summary like the form. A view is drawn before its layout, so by then every field has been noted.</summary>
internal sealed class FormErrors
{
    private readonly List<string> fields = [];

    public static void NoteField(HttpContext request, string name) => GetOrCreate(request).fields.Add(name);

    /// <returns>Every error of the form as a whole, under an empty name, and the first error of each field.</returns>
    public static IEnumerable<(string Name, string Message)> InPageOrder(ActionContext page) =>
        from entry in page.ModelState
        orderby GetOrCreate(page.HttpContext).fields.IndexOf(entry.Key)
        from error in entry.Key == "" ? entry.Value.Errors : entry.Value.Errors.Take(1)
        select (entry.Key, error.ErrorMessage);

    private static FormErrors GetOrCreate(HttpContext request) =>
        (FormErrors)(request.Items[typeof(FormErrors)] ??= new FormErrors());
}
