using Crc.Data.Import.Values;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Crc.Portal.Hosting;

/// <summary>Reads 12,5 as well as 12.5. The default drops every comma as a mark of thousands, and would take the first for 125.</summary>
internal sealed class DecimalBinder : IModelBinderProvider, IModelBinder
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
        context.Metadata.UnderlyingOrModelType == typeof(double) ? this : null;

    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var name = bindingContext.ModelName;
        var sent = bindingContext.ValueProvider.GetValue(name);
        if (sent.FirstValue?.Trim() is not { } text)
        {
            return Task.CompletedTask;
        }

        bindingContext.ModelState.SetModelValue(name, sent);
        var metadata = bindingContext.ModelMetadata;
        var number = Parse(text);
        if (number is not null || (text == "" && metadata.IsNullableValueType))
        {
            bindingContext.Result = ModelBindingResult.Success(number);
        }
        else
        {
            var messages = metadata.ModelBindingMessageProvider;
            bindingContext.ModelState.AddModelError(name, text == ""
                ? messages.ValueMustNotBeNullAccessor(text)
                : messages.AttemptedValueIsInvalidAccessor(text, metadata.GetDisplayName()));
        }

        return Task.CompletedTask;
    }

    /// <summary>The language decides only what could be read both ways: 1,250 is over a thousand in English, and not in French.</summary>
    private static double? Parse(string text)
    {
        var mayMarkThousands = text.Contains(',') && !Language.Current.HasDecimalComma;
        return (mayMarkThousands ? null : PlainNumber.Parse(text)) ?? WholeNumbers.Number(text);
    }
}
