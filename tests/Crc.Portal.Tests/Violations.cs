namespace Crc.Portal.Tests;

internal static class Violations
{
    /// <summary>Fails with the whole list, of which <c>Assert.Empty</c> would show only the start.</summary>
    public static void AssertNone(string rule, IEnumerable<string> violations)
    {
        var all = violations.Distinct().ToList();
        Assert.True(all is [], string.Join('\n', all.Prepend($"{rule} ({all.Count}):")));
    }
}
