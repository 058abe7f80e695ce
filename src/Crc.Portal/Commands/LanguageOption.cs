using System.CommandLine;

namespace Crc.Portal.Commands;

/// <summary>The <c>--language</c> option, which every command takes.</summary>
internal sealed class LanguageOption : Option<string>
{
    public LanguageOption()
        : base("--language")
    {
        Description = T("The language of messages and reports, or a portal's default. JSON and CSV do not change with it.");
        HelpName = "en|fr|es";
        Recursive = true;
        Validators.Add(given =>
        {
            if (given.Tokens is [{ Value: var code }] && Language.Find(code) is null)
            {
                var offered = Format.Alternatives(Language.Offered.Select(language => language.Code));
                given.AddError(T($"There is no language '{code}'. Give --language as {offered}."));
            }
        });
    }

    /// <returns>Null unless the arguments name a language that is offered.</returns>
    public static Language? Find(string[] arguments, ParserConfiguration parser)
    {
        var option = new LanguageOption();
        var parsed = new Command("crc") { option }.Parse(arguments, parser);
        return parsed.GetResult(option)?.Tokens is [var code] ? Language.Find(code.Value) : null;
    }
}
