using System.Diagnostics;
using BenchmarkDotNet.Attributes;

namespace Crc.Benchmarks.Load;

/// <summary>
/// A study's busiest moment, on <c>crc serve</c> over loopback: 50 people are signed in, of whom 20 submit a list at the same instant,
/// while another study is linked again and again. Everyone also opens a page about once a second.
/// </summary>
/// <remarks>The figures that matter are the percentiles that each round prints. Any error fails the benchmark.</remarks>
public class LoadBenchmarks
{
    private static readonly TimeSpan MinRoundDuration = TimeSpan.FromSeconds(15);

    private LoadedPortal portal = null!;
    private int round;

    public static IEnumerable<string> Databases => ScratchInstallation.Databases;

    [ParamsSource(nameof(Databases))]
    public string Database { get; set; } = "";

    [GlobalSetup]
    public async Task StartAsync() => portal = await LoadedPortal.StartAsync(Database);

    [Benchmark]
    public async Task FiftyUsers() => Console.WriteLine(await RunRoundAsync());

    [GlobalCleanup]
    public async Task StopAsync() => await portal.DisposeAsync();

    /// <returns>A report with the pages' times while the lists arrive, and then over the whole round.</returns>
    internal async Task<string> RunRoundAsync()
    {
        var lists = portal.InventLists(seed: ++round);
        using var over = new CancellationTokenSource();
        var linking = LinkAsync(over.Token);
        var browsing = Task.WhenAll(portal.Users.Select((user, seed) => BrowseAsync(user, new Random(seed), over.Token)));

        var rush = Stopwatch.StartNew();
        await Task.WhenAll(portal.Contacts.Zip(lists, (contact, list) => contact.SubmitAsync(list)));
        var rushEnded = (Time: Stopwatch.GetTimestamp(), rush.Elapsed.TotalSeconds);
        await Task.Delay(TimeSpan.FromTicks(Math.Max(0, (MinRoundDuration - rush.Elapsed).Ticks)));
        await over.CancelAsync();

        var pages = (await browsing).SelectMany(user => user).ToList();
        return $"""
            // {Database}, round {round}: 20 lists in {rushEnded.TotalSeconds:N1} s; {await linking} linkages.
            //   while lists arrive: {Describe(pages.Where(page => page.Began < rushEnded.Time))}
            //   whole round:        {Describe(pages)}
            """;
    }

    /// <returns>The slowest of the small submissions that other agencies make, one after another, while a large one is under way.</returns>
    internal async Task<TimeSpan> SubmitSmallBesideLargeAsync()
    {
        var small = portal.InventLists(seed: ++round);
        var large = portal.Contacts.First().SubmitAsync(LoadedPortal.InventLargeList());
        var slowest = TimeSpan.Zero;
        foreach (var (contact, list) in portal.Contacts.Zip(small).Skip(1).TakeWhile(_ => !large.IsCompleted))
        {
            var began = Stopwatch.GetTimestamp();
            await contact.SubmitAsync(list);
            slowest = TimeSpan.FromTicks(Math.Max(slowest.Ticks, Stopwatch.GetElapsedTime(began).Ticks));
            await Task.Delay(TimeSpan.FromSeconds(0.5));
        }

        await large;
        return slowest;
    }

    private static string Describe(IEnumerable<PageView> pages) => Percentiles.Of(pages.Select(page => page.Took));

    /// <summary>Pages are asked for whether or not the last has come, so a stall counts against every page that it holds up.</summary>
    private static async Task<PageView[]> BrowseAsync(LoadUser user, Random random, CancellationToken over)
    {
        async Task<PageView> ViewAsync(string path)
        {
            var began = Stopwatch.GetTimestamp();
            await user.GetAsync(path);
            return new PageView(began, Stopwatch.GetElapsedTime(began));
        }

        var views = new List<Task<PageView>>();
        await Task.Delay(random.Next(1000), CancellationToken.None);
        while (!over.IsCancellationRequested)
        {
            views.Add(ViewAsync(user.Pages[random.Next(user.Pages.Length)]));
            await Task.Delay(random.Next(500, 1500), CancellationToken.None);
        }

        return await Task.WhenAll(views);
    }

    private async Task<int> LinkAsync(CancellationToken over)
    {
        var linkages = 0;
        for (; !over.IsCancellationRequested; linkages++)
        {
            await portal.Coordinator.RunJobAsync(portal.LinkagePath);
        }

        return linkages;
    }

    private sealed record PageView(long Began, TimeSpan Took);
}
