using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Tests.Linkage;

public sealed class EditsTests
{
    [Fact]
    public void The_quick_test_agrees_with_the_textbook_table_for_all_short_texts()
    {
        static IEnumerable<string> UpTo(int length) =>
            length == 0 ? [""] : UpTo(length - 1).SelectMany(text => "ABC".Select(letter => text + letter)).Append("");
        var texts = UpTo(5).ToArray();

        Assert.Empty(
            from first in texts
            from second in texts
            let distance = Distance(first, second)
            where Edits.AtMost(1, first, second) != (distance <= 1) || Edits.AtMost(2, first, second) != (distance <= 2)
            select (first, second));
    }

    /// <summary>Optimal string alignment, by dynamic programming.</summary>
    private static int Distance(string first, string second)
    {
        var table = new int[first.Length + 1, second.Length + 1];
        for (var i = 0; i <= first.Length; i++)
        {
            for (var j = 0; j <= second.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    table[i, j] = i + j;
                    continue;
                }

                var substituted = table[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                table[i, j] = Math.Min(Math.Min(table[i - 1, j], table[i, j - 1]) + 1, substituted);
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                {
                    table[i, j] = Math.Min(table[i, j], table[i - 2, j - 2] + 1);
                }
            }
        }

        return table[first.Length, second.Length];
    }
}
