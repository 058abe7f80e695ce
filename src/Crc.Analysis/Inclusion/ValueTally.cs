using System.Text.RegularExpressions;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Inclusion;

/// <summary>One value of an area or category, under its present name.</summary>
/// <param name="Given">All that it was written as.</param>
internal sealed record ValueCount(string Name, long Count, IReadOnlyList<string> Given)
{
    /// <summary>The values that have been merged into it or renamed, as against its mere spellings.</summary>
    public IReadOnlyList<string> Merged => [.. Given.Where(value => !Spelling.AreSame(value, Name)).Distinct(Spelling.Comparer)];
}

/// <summary>A value that may be a slip for a commoner one.</summary>
internal sealed record NearMiss(ValueCount Value, ValueCount Likely);

/// <summary>The values of one area or category, the commonest first.</summary>
internal sealed partial record ValueTally(string Variable, IReadOnlyList<ValueCount> Values)
{
    private const int MaxCompared = 1000;
    private const int LengthForOneSlip = 4;
    private const int LengthForTwoSlips = 9;

    /// <param name="given">Each value as it was given, with its number of records or people.</param>
    public static ValueTally Count(string variable, IEnumerable<(string Value, long Count)> given, Renamings renamings)
    {
        var named = given.GroupBy(value => value.Value, value => value.Count)
            .Select(same => (Value: same.Key, Name: renamings.Apply(variable, same.Key), Count: same.Sum()))
            .ToList();
        var spellings = Spelling.Unify(named.Select(value => value.Name));
        var values = named.GroupBy(value => spellings[value.Name])
            .Select(same => new ValueCount(
                same.Key, same.Sum(value => value.Count), [.. same.Select(value => value.Value).Order(StringComparer.Ordinal)]))
            .OrderByDescending(value => value.Count)
            .ThenBy(value => value.Name, StringComparer.Ordinal);
        return new(variable, [.. values]);
    }

    public List<NearMiss> FindNearMisses()
    {
        var shapes = Values.Take(MaxCompared).Select(value => new Shape(value)).ToList();
        return
        [
            .. from shape in shapes.Index()
               let likely = shapes.Take(shape.Index).FirstOrDefault(shape.Item.IsNear)
               where likely is not null
               select new NearMiss(shape.Item.Value, likely.Value),
        ];
    }

    /// <summary>The fewest characters changed, added, dropped or exchanged with a neighbour that turn one text into the other.</summary>
    private static int CountSlips(string first, string second)
    {
        var slips = new int[first.Length + 1][];
        for (var row = 0; row <= first.Length; row++)
        {
            slips[row] = new int[second.Length + 1];
            for (var column = 0; column <= second.Length; column++)
            {
                if (row == 0 || column == 0)
                {
                    slips[row][column] = row + column;
                    continue;
                }

                var changed = slips[row - 1][column - 1] + (first[row - 1] == second[column - 1] ? 0 : 1);
                var isExchange = row > 1 && column > 1 && first[row - 1] == second[column - 2] && first[row - 2] == second[column - 1];
                var least = Math.Min(changed, 1 + Math.Min(slips[row - 1][column], slips[row][column - 1]));
                slips[row][column] = isExchange ? Math.Min(least, slips[row - 2][column - 2] + 1) : least;
            }
        }

        return slips[^1][^1];
    }

    /// <summary>What tells real neighbours apart: Ward 1 and Ward 2, Zone A and Zone B, male and female.</summary>
    [GeneratedRegex(@"\d+|[<>+]|\b([a-z]|[ivx]+)$|^(fe|un|non|in)(?=male|employed|stable|sured|married|formal)", RegexOptions.IgnoreCase)]
    private static partial Regex Distinction();

    [GeneratedRegex("NORTH|SOUTH|EAST|WEST|UPPER|LOWER|INNER|OUTER")]
    private static partial Regex Direction();

    [GeneratedRegex("(DISTRICT|REGION|PROVINCE|COUNTY|CITY|TOWN)$")]
    private static partial Regex KindOfPlace();

    private sealed class Shape(ValueCount value)
    {
        private readonly string key = KindOfPlace().Replace(Spelling.Key(value.Name), "");
        private readonly string marks = string.Join(' ', Distinction().Matches(value.Name).Select(mark => mark.Value.ToUpperInvariant()));
        private readonly string[] directions = [.. Direction().Matches(Spelling.Key(value.Name)).Select(word => word.Value)];

        public ValueCount Value => value;

        public bool IsNear(Shape other)
        {
            var allowed = Math.Max(key.Length, other.key.Length) switch { >= LengthForTwoSlips => 2, >= LengthForOneSlip => 1, _ => 0 };
            var pointsElsewhere = directions.Length == other.directions.Length && !directions.SequenceEqual(other.directions);
            return key is not ""
                && marks == other.marks
                && !pointsElsewhere
                && Math.Abs(key.Length - other.key.Length) <= allowed
                && CountSlips(key, other.key) <= allowed;
        }
    }
}
