namespace Crc.Portal.Hosting;

/// <summary>Where an installation keeps its data and where it listens.</summary>
internal sealed record PortalSettings(string DataFolder, string Urls)
{
    /// <summary>A PostgreSQL connection string. Without one, the database is SQLite in the data folder.</summary>
    public string? Database { get; init; }

    /// <summary>The key ring. It is worth keeping apart from the data, so that a copy of one is useless without the other.</summary>
    public string KeysFolder { get; init; } = Path.Combine(DataFolder, "keys");

    /// <summary>The address that people use, when it is not the one listened on: behind a proxy, or in a container.</summary>
    public Uri? PublicUrl { get; init; }

    /// <summary>Marks every page as a demonstration with invented people.</summary>
    public bool IsDemo { get; init; }
}
