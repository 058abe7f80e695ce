using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Encryption;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Features.Accounts;
using Crc.Portal.Features.Analyses;
using Crc.Portal.Features.Linkage;
using Crc.Portal.Features.Reports;
using Crc.Portal.Features.Studies;
using Crc.Portal.Features.Submissions;
using Crc.Portal.Jobs;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.FileProviders;

namespace Crc.Portal.Hosting;

/// <summary>Puts the web application together.</summary>
internal static class PortalHost
{
    /// <summary>A portal whose database is up to date, ready to be started.</summary>
    public static async Task<WebApplication> CreateAsync(PortalSettings settings, Action<WebApplicationBuilder>? adjust = null)
    {
        PrivateFolder.Create(settings.DataFolder);
        PrivateFolder.Create(settings.KeysFolder);

        var builder = CreateBuilder(settings);
        AddServices(builder.Services, settings);
        adjust?.Invoke(builder);

        var app = builder.Build();
        UsePipeline(app);

        await using var scope = app.Services.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<PortalDb>().UpgradeAsync();
        return app;
    }

    private static WebApplicationBuilder CreateBuilder(PortalSettings settings)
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
        builder.Logging
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.DataProtection.KeyManagement.XmlKeyManager", LogLevel.Error);
        return builder;
    }

    private static void AddServices(IServiceCollection services, PortalSettings settings)
    {
        services.AddSingleton(settings).AddSingleton(TimeProvider.System).AddSingleton<PortalAddress>();
        services.AddPortalDb(settings.DataFolder, settings.Database);
        services.AddDataProtection().SetApplicationName("crc").PersistKeysToFileSystem(new DirectoryInfo(settings.KeysFolder));
        services.AddSingleton<StudyKeys>().AddScoped<Actor>().AddScoped<AuditTrail>();
        services.AddAccess().AddPages().AddJobs(settings);

        services.AddScoped<Invitations>().AddScoped<InvitationDelivery>().AddScoped<AccountAdministration>();
        services.AddScoped<StudyDefinitions>().AddScoped<StudyTeam>().AddScoped<StudyTasks>();
        services.AddSubmissions().AddLinkage().AddAnalyses().AddReports();
    }

    private static void UsePipeline(WebApplication app)
    {
        app.UseExceptionHandler("/error", createScopeForErrors: true);
        app.UseStatusCodePagesWithReExecute("/error");
        app.UseSecurityHeaders();
        app.UseStaticFiles(new StaticFileOptions { OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "max-age=3600" });
        app.UseRouting();
        app.UseAuthentication();
        app.UseAuthorization();
        app.MapControllers();
        app.MapGet("/healthz", HealthAsync).AllowAnonymous();
    }

    private static async Task<IResult> HealthAsync(PortalDb db, CancellationToken cancellation) =>
        await db.Database.CanConnectAsync(cancellation)
            ? Results.Text("Ready")
            : Results.Text("The database does not answer", statusCode: StatusCodes.Status503ServiceUnavailable);
}
