using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace Crc.Portal.Hosting.Keys;

/// <summary>The keys that a folder held at one moment. Data Protection is given these and not the folder, so it adds none.</summary>
internal sealed class KeySet(IReadOnlySet<string> documents) : IXmlRepository
{
    // It is part of the stored format.
    private const string Application = "crc";

    /// <summary>A key is replaced only by a rotation, so that the copy of the ring in the safe never silently stops being enough.</summary>
    private static readonly TimeSpan KeyLifetime = TimeSpan.FromDays(100 * 365);

    public IReadOnlySet<string> Documents => documents;

    /// <summary>Encrypts with the newest key, and decrypts with any.</summary>
    public IDataProtectionProvider Protection => field ??= CreateServices(this).GetRequiredService<IDataProtectionProvider>();

    /// <summary>A new key, which exists only in memory.</summary>
    public static (Guid Id, XElement Document) Generate(DateTimeOffset now)
    {
        var made = new NewKeys();
        using var services = CreateServices(made);
        var key = services.GetRequiredService<IKeyManager>().CreateNewKey(now, now + KeyLifetime);
        return (key.KeyId, made.GetAllElements().Single());
    }

    /// <summary>Left to itself, Data Protection makes a key whenever it finds none, and before one expires.</summary>
    public static void Configure(IServiceCollection services, Func<IServiceProvider, IXmlRepository> findKeys)
    {
        services.AddDataProtection().SetApplicationName(Application).DisableAutomaticKeyGeneration();
        services.AddOptions<KeyManagementOptions>()
            .Configure<IServiceProvider>((options, provider) => options.XmlRepository = findKeys(provider));
    }

    public IReadOnlyCollection<XElement> GetAllElements() => [.. documents.Select(ParseWithoutExpiry)];

    public void StoreElement(XElement element, string friendlyName) => throw new InvalidOperationException("A set of keys is fixed.");

    /// <summary>Data Protection will not even decrypt once its newest key has expired, if it may not make another.</summary>
    private static XElement ParseWithoutExpiry(string document)
    {
        var element = XElement.Parse(document);
        element.Element("expirationDate")?.SetValue(DateTimeOffset.UtcNow + KeyLifetime);
        return element;
    }

    private static ServiceProvider CreateServices(IXmlRepository keys)
    {
        var services = new ServiceCollection();
        Configure(services, _ => keys);
        return services.BuildServiceProvider();
    }

    private sealed class NewKeys : IXmlRepository
    {
        private readonly List<XElement> elements = [];

        public IReadOnlyCollection<XElement> GetAllElements() => elements;

        public void StoreElement(XElement element, string friendlyName) => elements.Add(element);
    }
}
