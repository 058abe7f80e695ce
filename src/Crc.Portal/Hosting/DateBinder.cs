using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Crc.Portal.Hosting;

/// <summary>
/// Reads dates as a browser's date field sends them, or as a language that has only one order writes them. The default would take
/// "31 February" for February 2031.
/// </summary>
internal sealed class DateBinder : IModelBinderProvider, IModelBinder
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
        context.Metadata.UnderlyingOrModelType == typeof(DateOnly) ? this : null;

    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var name = bindingContext.ModelName;
        var sent = bindingContext.ValueProvider.GetValue(name);
        if (string.IsNullOrWhiteSpace(sent.FirstValue))
        {
            return Task.CompletedTask;
        }

        bindingContext.ModelState.SetModelValue(name, sent);
        if (DateOnly.TryParseExact(sent.FirstValue.Trim(), ListFormats(), CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            bindingContext.Result = ModelBindingResult.Success(date);
        }
        else
        {
            var label = bindingContext.ModelMetadata.GetDisplayName();
            bindingContext.ModelState.AddModelError(name, T($"{label}: “{sent.FirstValue}” cannot be read. Write it like 2025-03-27."));
        }

        return Task.CompletedTask;
    }

    /// <summary>In English, 03/04/2025 is in March for some writers and in April for others.</summary>
    private static string[] ListFormats() =>
        Language.Current.Culture.DateTimeFormat.ShortDatePattern.StartsWith('d') ? ["O", "d/M/yyyy", "d-M-yyyy", "d.M.yyyy"] : ["O"];
}
