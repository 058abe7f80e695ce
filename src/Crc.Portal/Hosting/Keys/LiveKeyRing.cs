using System.Security.Cryptography;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace Crc.Portal.Hosting.Keys;

/// <summary>
/// The key ring of a running process. It takes up the keys that a rotation adds to the folder, and notices when the folder loses one.
/// It then keeps the keys that it has, and takes up no others, since they may be those of another mount.
/// </summary>
internal sealed partial class LiveKeyRing(KeyFolder folder, ILogger<LiveKeyRing> log) : IDataProtectionProvider, IXmlRepository
{
    private readonly Lock reading = new();
    private volatile KeySet keys = new(new HashSet<string>());
    private KeyRingFault? lastFault;

    private KeySet Current
    {
        get
        {
            if (keys.Documents.Count == 0)
            {
                Refresh();
            }

            return keys;
        }
    }

    /// <summary>Reads the folder again. Each change between sound and faulty is logged once.</summary>
    /// <returns>Null if the folder still holds every key that it ever did.</returns>
    public KeyRingFault? Refresh()
    {
        lock (reading)
        {
            var fault = folder.TryRead(out var documents)
                ?? (documents.IsSupersetOf(keys.Documents) ? null : new KeyRingFault(KeyRingFaultKind.Missing, folder.FullPath));
            if (fault is null && documents.Count > keys.Documents.Count)
            {
                keys = new KeySet(documents);
            }

            ReportChange(fault);
            return fault;
        }
    }

    public IDataProtector CreateProtector(string purpose) => new Protector(this, [purpose]);

    public IReadOnlyCollection<XElement> GetAllElements() => Current.GetAllElements();

    public void StoreElement(XElement element, string friendlyName) => Current.StoreElement(element, friendlyName);

    private void ReportChange(KeyRingFault? fault)
    {
        if (fault is not null && fault != lastFault)
        {
            LogLoss(fault.Path, fault.Kind);
        }
        else if (fault is null && lastFault is not null)
        {
            LogRecovery();
        }

        lastFault = fault;
    }

    [LoggerMessage(LogLevel.Critical, "The key ring at {Folder} cannot be used: {Fault}. No page is served until it is back.")]
    private partial void LogLoss(string folder, KeyRingFaultKind fault);

    [LoggerMessage(LogLevel.Warning, "The key ring is back.")]
    private partial void LogRecovery();

    /// <summary>The framework keeps its protectors for good, so each call looks up the keys afresh.</summary>
    private sealed class Protector(LiveKeyRing ring, string[] purposes) : IDataProtector
    {
        public IDataProtector CreateProtector(string purpose) => new Protector(ring, [.. purposes, purpose]);

        public byte[] Protect(byte[] plaintext) => ring.Current.Protection.CreateProtector(purposes).Protect(plaintext);

        public byte[] Unprotect(byte[] protectedData)
        {
            var tried = ring.Current;
            try
            {
                return tried.Protection.CreateProtector(purposes).Unprotect(protectedData);
            }
            catch (CryptographicException) when (ring.Refresh() is null && ring.Current != tried)
            {
                // A rotation may have used its new key before this process had read it.
                return Unprotect(protectedData);
            }
        }
    }
}
