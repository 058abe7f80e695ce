using System.Text;
using System.Text.RegularExpressions;

namespace Crc.Portal.Features.Help;

/// <summary>A page of the manual, in one language. The build embeds the docs folder, so the portal serves the very same files.</summary>
/// <param name="Name">The file's name without its extension, which is the same in every language.</param>
internal sealed partial record Guide(string Name, Language Language, string Markdown)
{
    private const string Folder = "docs/";

    /// <summary>The name of each embedded file, by its path within the docs folder. A build on Windows writes backslashes.</summary>
    private static readonly Dictionary<string, string> Resources = typeof(Guide).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
        .ToDictionary(resource => resource[Folder.Length..].Replace('\\', '/'));

    /// <summary>Every guide exists in English, at the top of the folder.</summary>
    public static IReadOnlyList<string> Names { get; } =
        [.. Resources.Keys.Where(path => !path.Contains('/')).Select(path => Path.GetFileNameWithoutExtension(path))];

    public string Title => FirstHeading().Match(Markdown).Groups[1].Value.Trim();

    /// <summary>The file's path within the docs folder, which its links are relative to.</summary>
    public string FilePath => GetFilePath(Name, Language);

    /// <summary>Finds the guide in the given language, or else in English.</summary>
    public static Guide? Find(string name, Language language) =>
        Names.Contains(name) ? Read(name, language) ?? Read(name, Language.English) : null;

    public static byte[]? FindImage(string name) => ReadFile($"images/{name}");

    private static Guide? Read(string name, Language language) =>
        ReadFile(GetFilePath(name, language)) is { } file ? new(name, language, Encoding.UTF8.GetString(file).TrimStart('\uFEFF')) : null;

    private static string GetFilePath(string name, Language language) =>
        language == Language.English ? $"{name}.md" : $"{language.Code}/{name}.md";

    private static byte[]? ReadFile(string path)
    {
        if (!Resources.TryGetValue(path, out var resource))
        {
            return null;
        }

        using var stream = typeof(Guide).Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    [GeneratedRegex("^# (.+)", RegexOptions.Multiline)]
    private static partial Regex FirstHeading();
}
