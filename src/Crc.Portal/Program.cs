using System.Globalization;
using System.Text;
using Crc.Portal.Commands;

namespace Crc.Portal;

internal static class Program
{
    private static Task<int> Main(string[] args)
    {
        // Results must not depend on the machine's regional settings.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return CommandLine.RunAsync(args, Console.Out, Console.Error);
    }
}
