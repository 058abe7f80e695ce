namespace Crc.Data.Import.Values;

/// <summary>What one cell says. A missing cell has neither a value nor a problem.</summary>
internal readonly record struct Parsed<T>(T? Value, CellProblem? Problem = null);
