namespace Crc.Data.Storage;

internal static class Clock
{
    /// <summary>The time as it is stored: a UTC <see cref="DateTime"/>, since SQLite cannot sort times that have an offset.</summary>
    public static DateTime Now(this TimeProvider clock) => clock.GetUtcNow().UtcDateTime;
}
