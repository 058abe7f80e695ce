using System.Globalization;

namespace Crc.Benchmarks.Targets;

/// <summary>Prints a Markdown table of figures for this checkout and for a baseline, with their ratios.</summary>
/// <param name="baseline">The folder of another checkout, or null to measure this one alone.</param>
internal sealed class Comparison(string? baseline)
{
    /// <summary>This checkout first.</summary>
    public IReadOnlyList<string> Checkouts { get; } = baseline is null ? [CrcProcess.ThisCheckout] : [CrcProcess.ThisCheckout, baseline];

    public static void PrintHeadings() => Console.WriteLine("| Measure | Now | Baseline | Baseline ÷ now |\n| --- | ---: | ---: | ---: |");

    /// <param name="figures">One for each of <see cref="Checkouts"/>, or one for this checkout alone.</param>
    public static void Print(string measure, string format, params double[] figures)
    {
        string Show(double figure) => figure.ToString(format, CultureInfo.InvariantCulture);
        Console.WriteLine(figures is [var now, var before]
            ? $"| {measure} | {Show(now)} | {Show(before)} | {before / now:F2} |"
            : $"| {measure} | {Show(figures[0])} | | |");
    }

    /// <summary>The checkouts take turns, so that a change in the machine's speed falls on both.</summary>
    /// <returns>For each checkout, its run of median time.</returns>
    public T[] Alternate<T>(int runs, Func<string, T> run, Func<T, TimeSpan> timeOf)
    {
        var rounds = Enumerable.Range(0, runs).Select(_ => Checkouts.Select(run).ToArray()).ToList();
        return [.. Checkouts.Select((_, checkout) => rounds.Select(round => round[checkout]).OrderBy(timeOf).ElementAt(runs / 2))];
    }
}
