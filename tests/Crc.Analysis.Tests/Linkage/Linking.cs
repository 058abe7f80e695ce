using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Linkage;

/// <summary>Shorthand for the linkage tests. Everyone in them is invented.</summary>
internal static class Linking
{
    public static readonly InclusionRules AgesIn2025 = new(AgeOn: new DateOnly(2025, 1, 1));

    public static IdentifierScheme Names => IdentifierPreset.Names.Scheme;

    public static IdentifierScheme Initials => IdentifierPreset.Initials.Scheme;

    public static IdentifierScheme Scheme(string key) => IdentifierPreset.All.Single(preset => preset.Key == key).Scheme;

    /// <param name="text">Forename, surname, date of birth, sex, postcode and alias, with commas between; the last may be left off.</param>
    public static PersonRecord Record(string text)
    {
        var cells = text.Split(',');
        string? Cell(int index) => cells.ElementAtOrDefault(index) is { Length: > 0 } cell ? cell : null;
        var isDate = DateOnly.TryParse(Cell(2), CultureInfo.InvariantCulture, out var born);
        return new PersonRecord
        {
            Row = 2,
            Ref = "1",
            Forename = Cell(0),
            Surname = Cell(1),
            DateOfBirth = isDate ? born : null,
            ImpossibleDateOfBirth = isDate || Cell(2) is null ? null : int.Parse(cells[2].Replace("-", ""), CultureInfo.InvariantCulture),
            Sex = Cell(3) switch { "M" => Sex.Male, "F" => Sex.Female, _ => null },
            Postcode = Cell(4),
            Alias = Cell(5),
        };
    }

    /// <summary>Each record on a list of its own.</summary>
    public static LinkageResult Link(LinkageMethod method, params PersonRecord[] records) =>
        Linker.Link(new LinkageRequest([.. records.Select((record, list) => new NamedList($"List {list}", [record]))], Names, method));

    public static LinkageResult Link(
        this SimulatedStudy study, IdentifierScheme scheme, LinkageMethod method = LinkageMethod.Probabilistic) =>
        Linker.Link(new LinkageRequest(study.Lists, scheme, method));

    public static IEnumerable<RecordPosition> Positions(this IEnumerable<NamedList> lists) =>
        lists.SelectMany((list, number) => list.Records.Select((_, index) => new RecordPosition(number, index)));

    public static bool IsTrue(this SimulatedStudy study, LinkageResult result, int first, int second) =>
        study.PersonAt(result.PositionOf(first)) == study.PersonAt(result.PositionOf(second));
}
