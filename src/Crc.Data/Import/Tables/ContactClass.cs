using System.Globalization;
using System.Text.RegularExpressions;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>How often the people of one row were seen: "3", "twice", "5 or more", "&gt;4" or "6-10".</summary>
/// <param name="IsOpen">Whether they may have been seen more often than that.</param>
internal readonly partial record struct ContactClass(long Contacts, bool IsOpen)
{
    private const string Times = @"( ?(x|times?|contacts?|visits?|episodes?|fois|ve[zc](es)?|volt[ae]|mal|keer))?";

    private static readonly string[] Numerals = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

    public static ContactClass? Parse(string cell)
    {
        if (WholeNumbers.Number(cell) is { } number)
        {
            return double.IsInteger(number) && Math.Abs(number) < 1e15 ? new((long)number, IsOpen: false) : null;
        }

        var match = Label().Match(string.Join(' ', cell.Split(' ').Select(InDigits)));
        if (!match.Success)
        {
            return null;
        }

        var contacts = long.Parse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture);
        return match.Groups["over"].Success ? new(contacts + 1, IsOpen: true) : new(contacts, match.Groups["open"].Success);
    }

    private static string InDigits(string word) => CellText.Key(word) switch
    {
        "once" => "1",
        "twice" => "2",
        var key => Array.IndexOf(Numerals, key) is >= 0 and var number ? FormattableString.Invariant($"{number}") : word,
    };

    [GeneratedRegex(
        @"^(seen )?((?<open>>=|=>|≥|⩾|at least|au moins|al menos|almeno|pelo menos|mindestens|ab|minstens)"
            + @"|(?<over>>|over|above|more than|plus de|m[aá]s de|mais de|più di|oltre|mehr als|über|meer dan))?"
            + " ?(?<number>[0-9]{1,6})" + Times
            + @" ?(?<open>\+|plus|(-|–|to|[aà]|bis) ?[0-9]+|(or|and|&) (more|over|above|up|greater|higher)|(ou|et) plus"
            + "|[oy] m[aá]s|(ou|e) mais"
            + "|[oe] (più|piu|oltre)|(oder|und) (mehr|öfter)|(of|en) (meer|vaker))?" + Times + "$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Label();
}
