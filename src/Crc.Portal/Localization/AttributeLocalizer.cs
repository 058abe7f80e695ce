using Microsoft.Extensions.Localization;

namespace Crc.Portal.Localization;

/// <summary>Lets MVC translate the labels, hints and error messages that a form's attributes give in English.</summary>
internal sealed class AttributeLocalizer : IStringLocalizer
{
    public LocalizedString this[string name] => new(name, Language.Current.Translate(name));

    public LocalizedString this[string name, params object[] arguments] =>
        new(name, string.Format(Language.Current.Culture, Language.Current.Translate(name), arguments));

    /// <summary>MVC never asks for them.</summary>
    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => throw new NotSupportedException();
}
