using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Crc.Portal.Hosting;

/// <summary>Reads dates only as a browser's date field sends them. The default would take "31 February" for February 2031.</summary>
internal sealed class IsoDateBinder : IModelBinderProvider, IModelBinder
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
        if (DateOnly.TryParseExact(sent.FirstValue.Trim(), "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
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
}
