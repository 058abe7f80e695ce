using System.Diagnostics;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Installing;

/// <summary>Runs programs in a folder away from the checkout. That folder comes first on their path.</summary>
internal static class Programs
{
    /// <returns>What the program printed. It must succeed.</returns>
    public static async Task<string> RunAsync(this ScratchFolder folder, string program, params string[] arguments)
    {
        using var process = folder.Start(program, arguments);
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, output);
        return output;
    }

    public static Task PackAsync(this ScratchFolder folder, string project) =>
        folder.RunAsync("dotnet", "pack", project, "--no-build", "--configuration", Checkout.Configuration, "--output", "packages");

    // A build node that outlived its command would keep the output open, and the test would wait for it.
    public static Process Start(this ScratchFolder folder, string program, string[] arguments) =>
        Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
            Environment =
            {
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["PATH"] = $"{folder.Path}{Path.PathSeparator}{Environment.GetEnvironmentVariable("PATH")}",
            },
        })!;
}
