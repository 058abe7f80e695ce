using System.Diagnostics;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Installing;

/// <summary>The <c>crc</c> script, with a stand-in for <c>dotnet</c> that notes what it is asked to do.</summary>
public sealed class LauncherTests
{
    private const string Dotnet = """
        #!/bin/sh
        echo "${1#"$PWD"/}" >>calls
        case $1 in
            build) mkdir -p artifacts/bin/Crc.Portal/release && touch artifacts/bin/Crc.Portal/release/Crc.Portal.dll ;;
            msbuild) exit "$COMPILER_STATUS" ;;
        esac
        """;

    [Theory]
    [InlineData(0, "artifacts/precompiled/Crc.Portal.dll")]
    [InlineData(1, "artifacts/bin/Crc.Portal/release/Crc.Portal.dll")]
    public async Task It_builds_once_and_runs_the_precompiled_copy_unless_that_could_not_be_made(int compilerStatus, string program)
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("The launcher needs a POSIX shell.");
            return;
        }

        using var checkout = new ScratchFolder();
        File.Copy(Path.Combine(Checkout.Root, "crc"), checkout.PathOf("crc"));
        await File.WriteAllTextAsync(checkout.PathOf("dotnet"), Dotnet);
        File.SetUnixFileMode(checkout.PathOf("dotnet"), UnixFileMode.UserRead | UnixFileMode.UserExecute);

        using var shell = Process.Start(new ProcessStartInfo("sh", ["-c", """cd -P . && PATH="$PWD:$PATH" && sh crc && sh crc"""])
        {
            WorkingDirectory = checkout.Path,
            RedirectStandardError = true,
            Environment = { ["COMPILER_STATUS"] = $"{compilerStatus}" },
        })!;
        var notes = await shell.StandardError.ReadToEndAsync();
        await shell.WaitForExitAsync();

        Assert.Equal(["build", "msbuild", program, program], await File.ReadAllLinesAsync(checkout.PathOf("calls")));
        Assert.Equal(compilerStatus != 0, notes.Contains("start more slowly"));
    }
}
