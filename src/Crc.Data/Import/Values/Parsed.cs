namespace Crc.Data.Import.Values;

/// <summary>What one cell says. A missing cell has neither a value nor a problem.</summary>
/// <param name="Problem">The cause and the remedy. It never quotes the cell, so it can be stored and downloaded.</param>
internal readonly record struct Parsed<T>(T? Value, string? Problem = null);
