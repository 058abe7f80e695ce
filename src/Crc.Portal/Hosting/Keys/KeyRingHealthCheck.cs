using System.Data.Common;
using Crc.Data.Encryption;
using Crc.Data.Storage;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Crc.Portal.Hosting.Keys;

/// <summary>Fails while the portal could not start again with the key folder as it is. Programs read its answers.</summary>
internal sealed class KeyRingHealthCheck(LiveKeyRing ring, PortalDb db) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        var fault = ring.Refresh()?.Kind ?? await TryOnDatabaseAsync(cancellationToken);
        return fault is null ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy(fault switch
        {
            KeyRingFaultKind.Missing => "The key ring is missing",
            KeyRingFaultKind.PermissionDenied => "Permission to read the key ring is denied",
            KeyRingFaultKind.Unreadable => "The key ring cannot be read",
            _ => "The key ring does not open the database",
        });
    }

    /// <summary>A node with its own copy of the folder lacks the key of a rotation that ran on another.</summary>
    private async Task<KeyRingFaultKind?> TryOnDatabaseAsync(CancellationToken cancellation)
    {
        try
        {
            return await ring.OpensProofAsync(db, cancellation) ? null : KeyRingFaultKind.DoesNotOpenDatabase;
        }
        catch (Exception failure) when (failure is DbException || failure.IsOutage())
        {
            // The database has a check of its own.
            return null;
        }
    }
}
