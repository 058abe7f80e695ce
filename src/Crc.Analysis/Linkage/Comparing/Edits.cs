namespace Crc.Analysis.Linkage.Comparing;

/// <summary>Typing slips: a character changed, added or dropped, or two neighbours exchanged (Damerau 1964).</summary>
internal static class Edits
{
    /// <summary>Whether so many slips can turn one text into the other. Use one or two, as each at least triples the work.</summary>
    public static bool AtMost(int edits, ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        if (Math.Abs(first.Length - second.Length) > edits)
        {
            return false;
        }

        while (!first.IsEmpty && !second.IsEmpty && first[0] == second[0])
        {
            first = first[1..];
            second = second[1..];
        }

        if (first.IsEmpty || second.IsEmpty)
        {
            return true;
        }

        var exchanged = first.Length > 1 && second.Length > 1 && first[0] == second[1] && first[1] == second[0];
        return edits > 0
            && (AtMost(edits - 1, first[1..], second[1..])
                || AtMost(edits - 1, first[1..], second)
                || AtMost(edits - 1, first, second[1..])
                || (exchanged && AtMost(edits - 1, first[2..], second[2..])));
    }
}
