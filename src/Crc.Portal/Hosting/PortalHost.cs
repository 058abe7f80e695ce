using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Encryption;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Accounts;
using Crc.Portal.Features.Analyses;
using Crc.Portal.Features.Closing;
using Crc.Portal.Features.Jobs;
using Crc.Portal.Features.Linkage;
using Crc.Portal.Features.Reports;
using Crc.Portal.Features.Studies;
using Crc.Portal.Features.Submissions;
using Crc.Portal.Features.Unsaved;
using Crc.Portal.Hosting.Keys;
using Crc.Portal.Jobs;
using Crc.Portal.Mail;
using Microsoft.Extensions.FileProviders;

namespace Crc.Portal.Hosting;

/// <summary>Puts the web application together.</summary>
internal static class PortalHost
{
    /// <summary>A portal whose database is up to date and whose key ring fits it, ready to be started.</summary>
    /// <exception cref="StartupException">A mail setting, the database's version or the key ring is wrong.</exception>
    public static async Task<WebApplication> CreateAsync(PortalSettings settings, Action<WebApplicationBuilder>? adjust = null)
    {
        KeepThreadsForPages();
        PrivateFolder.Create(settings.DataFolder);
        var app = Build(settings, adjust);
        if ((SettingChecks.CheckMail(app.Configuration) ?? await PrepareDatabaseAsync(app, settings)) is { } refusal)
        {
            await app.DisposeAsync();
            throw new StartupException(refusal);
        }

        UsePipeline(app, settings);
        return app;
    }

    /// <summary>The services alone. Nothing has been read or written yet.</summary>
    public static WebApplication Build(PortalSettings settings, Action<WebApplicationBuilder>? adjust = null)
    {
        // Always Production: the developer exception page would show request bodies, and those hold identifiers.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(PortalHost).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.Configuration.AddEnvironmentVariables("CRC_");
        builder.WebHost.UseKestrel(kestrel => kestrel.AddServerHeader = false).UseUrls(settings.Urls);
        builder.Environment.WebRootFileProvider = new EmbeddedFileProvider(typeof(PortalHost).Assembly, "Crc.Portal.wwwroot");
        builder.AddTelemetry(settings);
        AddServices(builder.Services, settings);
        adjust?.Invoke(builder);
        return builder.Build();
    }

    /// <summary>The pool starts with a thread for each core and grows slowly, so pages would queue behind jobs and uploads.</summary>
    private static void KeepThreadsForPages() => ThreadPool.SetMinThreads(16 + (4 * Environment.ProcessorCount), 1);

    private static async Task<Refusal?> PrepareDatabaseAsync(WebApplication app, PortalSettings settings)
    {
        await using var scope = app.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<PortalDb>();
        await using var alone = await db.LockForUpgradeAsync();
        return await db.UpgradeAsync() ?? await new KeyRing(settings.KeysFolder).BindAsync(db);
    }

    private static void AddServices(IServiceCollection services, PortalSettings settings)
    {
        services.AddSingleton(settings).AddSingleton(TimeProvider.System).AddSingleton<PortalAddress>();
        services.AddMail().AddHealth(settings).AddSingleton<WorkLimit>();
        services.AddPortalDb(settings.DataFolder, settings.Database);
        services.AddKeyRing(settings);
        services.AddSingleton<StudyKeys>().AddScoped<Actor>().AddScoped<AuditTrail>().AddScoped<AuditReader>();
        services.AddAccess(settings).AddSingleSignOn(settings).AddRateLimits(settings).AddPages(settings).AddJobs(settings);

        services.AddScoped<StudyDefinitions>().AddScoped<StudyTeam>().AddScoped<StudyTasks>();
        services.AddAccounts().AddSubmissions().AddLinkage().AddAnalyses().AddReports().AddClosing();
        services.AddSingleton<Housekeeping>().AddHostedService(provider => provider.GetRequiredService<Housekeeping>());
    }

    private static void UsePipeline(WebApplication app, PortalSettings settings)
    {
        app.MapHealthChecks();
        if (settings.Role == NodeRole.Worker)
        {
            return;
        }

        app.UseBrowserLanguage(settings);
        app.UseProxy(settings);
        app.UseMiddleware<RequestLog>();
        app.UseExceptionHandler("/error", createScopeForErrors: true);
        app.UseStatusCodePagesWithReExecute("/error");
        app.UseSecurityHeaders(settings);
        app.UseStaticFiles(new StaticFileOptions
        {
            OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "max-age=3600",
        });
        app.UseKeyRingGuard();
        app.UseRouting();
        app.UseAuthentication();
        app.UseAccountLanguage();
        app.UseMiddleware<UnsavedTextKeeper>();
        app.UseAuthorization();
        app.UseRateLimiter();
        app.MapControllers();
    }
}
