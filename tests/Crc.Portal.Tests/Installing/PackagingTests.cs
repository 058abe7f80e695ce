using Crc.Tests.Support;

namespace Crc.Portal.Tests.Installing;

public sealed class PackagingTests
{
    private static readonly string Project = Path.Combine(Checkout.Root, "src", "Crc.Portal");
    private static readonly string Configuration = Checkout.Configuration;

    [Fact]
    public async Task The_tool_and_the_published_folder_each_run_the_demo_away_from_the_checkout()
    {
        using var away = new ScratchFolder();
        await away.RunAsync("dotnet", "publish", Project, "--no-build", "--configuration", Configuration, "--output", "published");
        await away.PackAsync(Project);
        await away.RunAsync("dotnet", "tool", "install", "Crc.Portal", "--source", away.PathOf("packages"), "--tool-path", "tool");

        var first = await ServeDemoAsync(away, away.PathOf("tool/crc"));
        var second = await ServeDemoAsync(away, "dotnet", away.PathOf("published/Crc.Portal.dll"));

        Assert.Equal(first, second);
        Assert.True(File.Exists(away.PathOf("demo-data/samples/treatment.xlsx")));
    }

    /// <returns>The accounts file, which a second start must leave as it is.</returns>
    private static async Task<string> ServeDemoAsync(ScratchFolder folder, string program, params string[] arguments)
    {
        using var demo = folder.Start(program, [.. arguments, "demo", "--urls", "http://127.0.0.1:0"]);
        try
        {
            var announcement = await demo.StandardOutput.ReadLineAsync();
            Assert.StartsWith("The CRC Portal demo is at http://127.0.0.1:", announcement);
            using var client =
                new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(announcement!.Split(' ')[^1]) };

            Assert.Contains("This is a demonstration", await client.GetStringAsync("/sign-in"));
            Assert.Contains("@font-face", await client.GetStringAsync("/css/base.css"));
            Assert.NotEmpty(await client.GetByteArrayAsync("/fonts/OpenSans-Regular.ttf"));
            return await File.ReadAllTextAsync(folder.PathOf("demo-data/demo-accounts.json"));
        }
        finally
        {
            demo.Kill();
            await demo.WaitForExitAsync();
        }
    }
}
