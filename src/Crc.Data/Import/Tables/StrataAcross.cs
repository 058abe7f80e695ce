using System.Text.RegularExpressions;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>A column of counts for each stratum: for men and women, for age bands, or for groups that a total shows to be parts.</summary>
/// <param name="Columns">Each with its level of each variable.</param>
internal sealed partial record StrataAcross(IReadOnlyList<string> Variables, IReadOnlyList<(Column Counts, string[] Levels)> Columns)
{
    public const string SexVariable = "sex";

    private const string GroupVariable = "group";

    public IReadOnlyList<Column> Counts => [.. Columns.Select(column => column.Counts)];

    public static Sex? ParseSex(string word) => word is "M" or "m" ? Sex.Male : SexColumn.ParseWord(word);

    /// <summary>Finds headings such as "Men", "15-24" and "Female 65+". Of several breakdowns, the most detailed is taken.</summary>
    public static StrataAcross? FindByHeadings(IEnumerable<Column> columns)
    {
        var parsed = columns.Select(column => (Column: column, Levels: ParseHeading(column.Heading))).ToList();
        StrataAcross? Find(bool bySex, bool byAge)
        {
            var found = parsed.Where(column => column.Levels.Sex is not null == bySex && column.Levels.Age is not null == byAge)
                .Select(column => (column.Column, Levels: new[] { column.Levels.Sex, column.Levels.Age }.OfType<string>().ToArray()))
                .ToList();
            string?[] variables = [bySex ? SexVariable : null, byAge ? AgeBand.Variable : null];
            return found.Count > 1 && found.DistinctBy(column => string.Join(' ', column.Levels)).Count() == found.Count
                ? new([.. variables.OfType<string>()], found)
                : null;
        }

        return Find(bySex: true, byAge: true) ?? Find(bySex: true, byAge: false) ?? Find(bySex: false, byAge: true);
    }

    public static StrataAcross FromGroups(IEnumerable<Column> columns) =>
        new([GroupVariable], [.. columns.Select(column => (column, new[] { column.Heading }))]);

    /// <summary>The column that is the sum of two or more others, in every row.</summary>
    public static Column? FindTotal(IReadOnlyList<Column> columns)
    {
        var sums = columns.Count > 2 ? SumRows(columns) : [];
        return columns.LastOrDefault(column => column.Numbers().Select(number => 2 * number).SequenceEqual(sums));
    }

    public static double[] SumRows(IReadOnlyList<Column> columns) => columns
        .Select(column => column.Numbers())
        .Aggregate((sums, numbers) => [.. sums.Zip(numbers, (sum, number) => sum + number)]);

    public CountTable Unpivot(CountTable table) => table.Unpivot(Variables, Columns);

    private static (string? Sex, string? Age) ParseHeading(string heading)
    {
        var words = WordBreak().Split(heading).Where(word => word is not "" && !TableHeadings.IsPopulation(word)).ToList();
        var sexes = words.FindAll(word => ParseSex(word) is not null);
        var rest = string.Join(' ', words.Except(sexes));
        var sex = sexes is [var only] ? ParseSex(only) == Sex.Male ? "M" : "F" : null;
        var age = AgeBand.Parse(rest) is null ? null : rest;
        return sexes.Count > 1 || (age is null && rest is not "") ? (null, null) : (sex, age);
    }

    [GeneratedRegex(@"[\s,:;/()]+|(?<=\p{L})[-_.]|(?<=^[MFmf])(?=\d+\D)")]
    private static partial Regex WordBreak();
}
