using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Crc.Portal.Hosting;

/// <summary>Takes the place of the messages that MVC gives when a form has none of its own, since those are only in English.</summary>
internal static class DefaultFormMessages
{
    public static void Replace(MvcOptions mvc)
    {
        var binding = mvc.ModelBindingMessageProvider;
        binding.SetAttemptedValueIsInvalidAccessor((value, field) => T($"{field}: “{value}” cannot be read. Check it and enter it again."));
        binding.SetNonPropertyAttemptedValueIsInvalidAccessor(UnreadableValue);
        binding.SetValueIsInvalidAccessor(UnreadableValue);
        binding.SetUnknownValueIsInvalidAccessor(InvalidField);
        binding.SetValueMustBeANumberAccessor(InvalidField);
        binding.SetNonPropertyUnknownValueIsInvalidAccessor(UnreadableForm);
        binding.SetNonPropertyValueMustBeANumberAccessor(UnreadableForm);
        binding.SetValueMustNotBeNullAccessor(_ => EmptyField());
        binding.SetMissingBindRequiredValueAccessor(_ => EmptyField());
        binding.SetMissingKeyOrValueAccessor(EmptyField);
        binding.SetMissingRequestBodyRequiredValueAccessor(EmptyField);
        mvc.ModelValidatorProviders.Add(new RewordingProvider());
    }

    private static string EmptyField() => T("A required field is empty. Fill it in.");

    private static string InvalidField(string field) => T($"{field}: this value is not accepted. Check it and enter it again.");

    private static string UnreadableValue(string value) => T($"“{value}” cannot be read. Check it and enter it again.");

    private static string UnreadableForm() => T("Part of the form cannot be read. Check it and send it again.");

    /// <summary>Finds the standard attributes that have no message, such as the [Required] that a non-nullable property implies.</summary>
    private sealed class RewordingProvider : IMetadataBasedModelValidatorProvider
    {
        public bool HasValidators(Type modelType, IList<object> validatorMetadata) => false;

        public void CreateValidators(ModelValidatorProviderContext context)
        {
            foreach (var item in context.Results)
            {
                if (item is { ValidatorMetadata: ValidationAttribute { ErrorMessage: null } attribute, Validator: { } validator }
                    && attribute.GetType().Assembly == typeof(ValidationAttribute).Assembly)
                {
                    item.Validator = new RewordedValidator(validator, attribute);
                }
            }
        }
    }

    private sealed class RewordedValidator(IModelValidator validator, ValidationAttribute attribute) : IModelValidator
    {
        public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context) =>
            from result in validator.Validate(context)
            let message = attribute is RequiredAttribute ? EmptyField() : InvalidField(context.ModelMetadata.GetDisplayName())
            select new ModelValidationResult(result.MemberName, message);
    }
}
