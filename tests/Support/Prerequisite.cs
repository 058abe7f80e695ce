namespace Crc.Tests.Support;

internal static class Prerequisite
{
    /// <summary>Where <c>./crc test</c> put something that the test needs. Without it the test is skipped, except in CI.</summary>
    public static string Require(string variable, string name)
    {
        if (Environment.GetEnvironmentVariable(variable) is { Length: > 0 } value)
        {
            return value;
        }

        var reason = $"{name} is not available. Run ./crc test, or set {variable}.";
        Assert.SkipUnless(Environment.GetEnvironmentVariable("CI") == "true", reason);
        throw new InvalidOperationException(reason);
    }
}
