using Crc.Analysis;

namespace Crc.Portal.Hosting;

/// <summary>A portal may not start on this installation. The refusal is for whoever runs it.</summary>
internal sealed class StartupException(Refusal refusal) : Exception(refusal.InWords())
{
    public Refusal Refusal => refusal;
}
