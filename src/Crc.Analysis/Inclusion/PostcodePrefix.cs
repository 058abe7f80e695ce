using System.Text.RegularExpressions;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Inclusion;

internal static partial class PostcodePrefix
{
    /// <summary>A British prefix names whole parts of the code: L1 is a district that does not hold L18, and L does not hold LS.</summary>
    public static bool Covers(string prefix, string postcode)
    {
        var start = MatchText.Normalise(prefix);
        var code = MatchText.Normalise(postcode);
        if (!code.StartsWith(start, StringComparison.Ordinal))
        {
            return false;
        }

        if (British().Match(code) is not { Success: true } parts)
        {
            return true;
        }

        var district = MatchText.Normalise(prefix.Trim().Split(' ')[0]);
        return start == code || parts.Groups.Values.Skip(1).Any(part => part.Value == district);
    }

    [GeneratedRegex("^((([A-Z]{1,2})[0-9]{1,2})[A-Z]?)(?:[0-9][A-Z]{2})?$")]
    private static partial Regex British();
}
