using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Crc.Benchmarks.Targets;

namespace Crc.Benchmarks;

internal static class Program
{
    // These are whole jobs that take seconds, so a few monitored runs say more than thousands of micro-iterations would.
    private static void Main(string[] args)
    {
        if (args is ["targets", .. var parts])
        {
            SpeedTargets.RunAsync(parts).GetAwaiter().GetResult();
            return;
        }

        if (args is ["validate", .. var rest])
        {
            var studies = rest is [var given, ..] ? int.Parse(given, CultureInfo.InvariantCulture) : 100;
            Validation.Run(studies, [.. rest.Skip(1)], Console.Out);
            return;
        }

        if (args is ["districts", var countries])
        {
            DistrictValidation.Run(int.Parse(countries, CultureInfo.InvariantCulture), Console.Out);
            return;
        }

        if (args is ["regression", var populations])
        {
            RegressionValidation.Run(int.Parse(populations, CultureInfo.InvariantCulture), Console.Out);
            return;
        }

        if (args is ["real", var folder, .. var counted])
        {
            var sizes = counted.Select(size => size.Split('='))
                .ToDictionary(parts => parts[0], parts => long.Parse(parts[1], CultureInfo.InvariantCulture));
            new RealValidation(KnownPopulations.Read(folder, sizes)).Run(Console.Out);
            return;
        }

        var job = Job.Default
            .WithStrategy(RunStrategy.Monitoring)
            .WithWarmupCount(1)
            .WithIterationCount(3)
            .WithToolchain(new InProcessNoEmitToolchain(TimeSpan.FromMinutes(30), logOutput: true));
        var config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath(Path.Combine("artifacts", "benchmarks"));
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
    }
}
