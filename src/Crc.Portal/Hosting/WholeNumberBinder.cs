using System.Globalization;
using Crc.Data.Import.Values;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;

namespace Crc.Portal.Hosting;

/// <summary>Reads whole numbers as people type and paste them: 850,000, 850.000 or 850 000. The default takes bare digits only.</summary>
internal sealed class WholeNumberBinder(Type type, IModelBinder standard) : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var sent = bindingContext.ValueProvider.GetValue(bindingContext.ModelName);
        if (WholeNumbers.ParseTyped(sent.FirstValue) is not { } number || (type == typeof(int) && number > int.MaxValue))
        {
            return standard.BindModelAsync(bindingContext);
        }

        bindingContext.ModelState.SetModelValue(bindingContext.ModelName, sent);
        bindingContext.Result = ModelBindingResult.Success(Convert.ChangeType(number, type, CultureInfo.InvariantCulture));
        return Task.CompletedTask;
    }

    public sealed class Provider : IModelBinderProvider
    {
        public IModelBinder? GetBinder(ModelBinderProviderContext context)
        {
            var type = context.Metadata.UnderlyingOrModelType;
            return (type == typeof(int) || type == typeof(long)) && new SimpleTypeModelBinderProvider().GetBinder(context) is { } standard
                ? new WholeNumberBinder(type, standard)
                : null;
        }
    }
}
