namespace Crc.Portal.Access;

/// <summary>Just enough of a User-Agent header for people to tell their own sessions apart. The header itself is not kept.</summary>
internal static class UserAgents
{
    // The order matters, because each browser and system also names those that it descends from.
    private static readonly (string Mark, string Name)[] Browsers =
    [
        ("Edg", "Edge"), ("OPR/", "Opera"), ("SamsungBrowser/", "Samsung Internet"), ("Firefox/", "Firefox"), ("FxiOS/", "Firefox"),
        ("Chrome/", "Chrome"), ("CriOS/", "Chrome"), ("Safari/", "Safari"),
    ];

    private static readonly (string Mark, string Name)[] Platforms =
    [
        ("Windows", "Windows"), ("Android", "Android"), ("iPhone", "iPhone"), ("iPad", "iPad"), ("CrOS", "ChromeOS"),
        ("Macintosh", "macOS"), ("Linux", "Linux"),
    ];

    public static string? FindBrowser(string header) => Find(Browsers, header);

    public static string? FindPlatform(string header) => Find(Platforms, header);

    private static string? Find((string Mark, string Name)[] makes, string header) =>
        makes.FirstOrDefault(make => header.Contains(make.Mark, StringComparison.Ordinal)).Name;
}
