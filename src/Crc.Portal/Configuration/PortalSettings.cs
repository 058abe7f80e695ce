using System.Net;

namespace Crc.Portal.Configuration;

/// <summary>What one process of an installation does. Any other than <see cref="All"/> needs PostgreSQL.</summary>
internal enum NodeRole
{
    All,

    /// <summary>Serves pages, and leaves jobs to other nodes.</summary>
    Web,

    /// <summary>Runs jobs, and answers only health checks.</summary>
    Worker,
}

/// <summary>Where an installation keeps its data, where it listens, and its limits.</summary>
internal sealed record PortalSettings(string DataFolder, string Urls)
{
    /// <summary>A PostgreSQL connection string. Without one, the database is SQLite in the data folder.</summary>
    public string? Database { get; init; }

    /// <summary>The key ring. It is worth keeping apart from the data, so that a copy of one is useless without the other.</summary>
    public string KeysFolder { get; init; } = Path.Combine(DataFolder, "keys");

    /// <summary>The address that people use, when it is not the one listened on: behind a proxy, or in a container.</summary>
    public Uri? PublicUrl { get; init; }

    public bool UsesHttps => PublicUrl?.Scheme == Uri.UriSchemeHttps;

    public NodeRole Role { get; init; }

    /// <summary>Whose forwarded headers are believed, besides those from this machine.</summary>
    public IReadOnlyList<IPNetwork> Proxies { get; init; } = [];

    public LogLevel LogLevel { get; init; } = LogLevel.Warning;

    public TimeSpan IdleTimeout { get; init; } = TimeSpan.FromMinutes(30);

    /// <summary>Wrong passwords and codes in a minute from one network address. Right ones are not counted.</summary>
    public int FailedSignInsPerMinute { get; init; } = 20;

    /// <summary>For each account.</summary>
    public int UploadsPerMinute { get; init; } = 60;

    /// <summary>How long a job may give no sign of life before it is started again.</summary>
    public TimeSpan JobTakeover { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>How long a job may hold a worker.</summary>
    public TimeSpan JobTimeLimit { get; init; } = TimeSpan.FromHours(1);

    /// <summary>
    /// Whether an invitation that cannot be e-mailed goes through an administrator. Whoever holds its link can try to create the
    /// account, and so learns whether the address has one.
    /// </summary>
    public bool KeepsLinksFromCoordinators { get; init; }

    /// <summary>Passwords that are known from breaches, and so are turned down.</summary>
    public IReadOnlySet<string> BreachedPasswords { get; init; } = new HashSet<string>();

    /// <summary>For those who have chosen none, and whose browser asks for none that is offered.</summary>
    public Language Language { get; init; } = Language.Current;

    /// <summary>The organisations through which people can sign in, beside passwords.</summary>
    public IReadOnlyList<IdentityProvider> Providers { get; init; } = [];

    /// <summary>Marks every page as a demonstration with invented people.</summary>
    public bool IsDemo { get; init; }

    public IdentityProvider? FindProvider(string? issuer) => Providers.FirstOrDefault(provider => provider.Issuer == issuer);

    /// <summary>Names and secures a cookie. A browser takes one with the __Host- prefix only over HTTPS, and from this host.</summary>
    public void SetUpCookie(CookieBuilder cookie, string name)
    {
        cookie.Name = UsesHttps ? $"__Host-crc.{name}" : $"crc.{name}";
        cookie.SecurePolicy = UsesHttps ? CookieSecurePolicy.Always : CookieSecurePolicy.SameAsRequest;
    }
}
