namespace Crc.Data.Import.Files;

/// <summary>What the user has said about a file of any kind. Whatever is null is worked out from the file.</summary>
/// <param name="Sheet">A sheet's name, or its position counted from 1.</param>
/// <param name="Encoding">The name of a text file's code page, such as windows-1250.</param>
internal sealed record FileChoices(string? Sheet = null, string? Encoding = null);
