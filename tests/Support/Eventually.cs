using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Crc.Tests.Support;

internal static class Eventually
{
    /// <summary>Far longer than anything should take, so that a busy machine fails no test.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static async Task TrueAsync(Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        for (var waiting = Stopwatch.StartNew(); !await condition(); await Task.Delay(50))
        {
            Assert.True(waiting.Elapsed < Patience, $"This never became true: {what}");
        }
    }

    public static Task TrueAsync(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        TrueAsync(() => Task.FromResult(condition()), what);
}
