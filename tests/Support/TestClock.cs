using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Tests.Support;

/// <summary>The real time, which a test can put forward.</summary>
internal sealed class TestClock : TimeProvider
{
    private TimeSpan ahead;

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + ahead;

    public void Advance(TimeSpan time) => ahead += time;

    public void Configure(WebApplicationBuilder portal) => portal.Services.AddSingleton<TimeProvider>(this);
}
