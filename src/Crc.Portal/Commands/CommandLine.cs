using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;

namespace Crc.Portal.Commands;

/// <summary>The verbs of <c>crc</c>.</summary>
internal static class CommandLine
{
    /// <summary>After Ctrl+C or SIGTERM: long enough for the portal to finish its requests and hand back its jobs.</summary>
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(10);

    private static readonly ParserConfiguration Parser = new() { ResponseFileTokenReplacer = null };

    public static async Task<int> RunAsync(string[] arguments, TextWriter output, TextWriter error)
    {
        // The language comes first, because the commands word their help as they are made.
        using var language = (LanguageOption.Find(arguments, Parser) ?? Language.Current).Use();
        CultureInfo.CurrentUICulture = Language.Current.Culture;

        var root = CreateRoot();
        var parsed = root.Parse(arguments, Parser);
        if (parsed.Errors.Count > 0 && arguments.Length > 0)
        {
            var causes = string.Join(Environment.NewLine, parsed.Errors.Select(problem => problem.Message));
            var help = parsed.CommandResult.Command == root ? "crc --help" : $"crc {parsed.CommandResult.Command.Name} --help";
            await error.WriteLineAsync(causes);
            await error.WriteLineAsync(T($"Run '{help}' to see what is accepted."));
            return Terminal.BadInput;
        }

        return await parsed.InvokeAsync(new InvocationConfiguration
        {
            Output = output,
            Error = error,
            ProcessTerminationTimeout = TimeToStop,
        });
    }

    /// <summary>A <see cref="RootCommand"/> would take its name from the assembly.</summary>
    private static Command CreateRoot() =>
        new("crc", T("CRC Portal estimates the size of a population from overlapping, incomplete lists."))
        {
            new HelpOption { Description = T("Show help and usage information") },
            new VersionOption { Description = T("Show version information") },
            new LanguageOption(),
            new DemoCommand(),
            new ServeCommand(),
            new ReadCommand(),
            new LinkCommand(),
            new EstimateCommand(),
            new SingleCommand(),
            new MultiplierCommand(),
            new CombineCommand(),
            new BackupCommand(),
            new RestoreCommand(),
            new RotateKeysCommand(),
            new AnalyseCommand(),
            new PlanCommand(),
        };
}
