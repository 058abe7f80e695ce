using System.Globalization;
using System.Text;
using Crc.Portal.Commands;

namespace Crc.Portal;

internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        using var profile = args is ["read" or "link" or "estimate" or "single" or "analyse" or "plan", ..]
            ? StartupProfile.Start(AppContext.BaseDirectory, command: args[0])
            : null;

        // Results must not depend on the machine's regional settings.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return await CommandLine.RunAsync(args, Console.Out, Console.Error);
    }
}
