using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;
using Crc.Data.Import;
using Crc.Tests.Support;

namespace Crc.Benchmarks;

/// <summary>Three simulated lists as files, to be linked by <c>crc link</c> and scored against the truth.</summary>
internal sealed class ListFiles : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("crc-benchmark-");
    private readonly IReadOnlyList<int[]> truth;
    private readonly string[] files;

    /// <param name="alter">Changes each record before it is written.</param>
    public ListFiles(StudyDesign design, Func<PersonRecord, PersonRecord>? alter = null)
    {
        var study = SimulatedStudy.Generate(design, seed: 1);
        truth = study.Truth;
        var lists = study.Lists.Select(list => alter is null ? list : list with { Records = [.. list.Records.Select(alter)] });
        files = [.. lists.AsParallel().AsOrdered().Select(list => Write(list, design.Scheme))];
    }

    private string PeopleFile => Path.Combine(folder.FullName, "people.csv");

    /// <summary>So many people that their lists hold about this many records. Equal lists keep five million within the limits.</summary>
    public static StudyDesign DesignFor(int records, IdentifierPreset identifiers) =>
        new((int)(records / 0.789), identifiers.Scheme) { Coverage = [0.25, 0.25, 0.25] };

    public ProcessCost Link(string checkout = CrcProcess.ThisCheckout) =>
        CrcProcess.Measure(["link", .. files, "--out", PeopleFile], checkout);

    /// <summary>The F1 of the latest linkage.</summary>
    public double Score()
    {
        static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
        var people = File.ReadLines(PeopleFile).Skip(1).Select(line => line.Split(','));
        return PairwiseScore.Compute([.. people.Select(cells => (truth[cells[0][0] - 'A'][Number(cells[1]) - 1], Number(cells[2])))]).F1;
    }

    public void Dispose() => folder.Delete(recursive: true);

    private string Write(NamedList list, IdentifierScheme scheme)
    {
        var path = Path.Combine(folder.FullName, $"{list.Name}.csv");
        using var file = File.CreateText(path);
        SafeCsv.Write(file, SimulatedStudy.AsRows(list, scheme));
        return path;
    }
}
