using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace Crc.Portal.Hosting;

/// <summary>Turns down, in every text field of every form, the one character that PostgreSQL cannot store.</summary>
internal sealed class FormText : IValidationMetadataProvider
{
    public void CreateValidationMetadata(ValidationMetadataProviderContext context)
    {
        if (context.Key.ModelType == typeof(string) && context.Key.MetadataKind != ModelMetadataKind.Type)
        {
            context.ValidationMetadata.ValidatorMetadata.Add(new WithoutNullCharacterAttribute());
        }
    }

    private sealed class WithoutNullCharacterAttribute()
        : ValidationAttribute("{0} holds an invisible control character. Type the text again instead of pasting it.")
    {
        public override bool IsValid(object? value) => value is not string text || !text.Contains('\0');
    }
}
