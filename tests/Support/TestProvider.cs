using System.Net;
using System.Security.Claims;
using System.Security.Cryptography;
using Crc.Portal.Configuration;
using Microsoft.AspNetCore;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Tokens;
using OpenIddict.Abstractions;
using OpenIddict.Server.AspNetCore;
using static OpenIddict.Server.OpenIddictServerEvents;

namespace Crc.Tests.Support;

/// <summary>A real OpenID Connect provider on a loopback port. Its sign-in page takes the visitor's word for who they are.</summary>
internal sealed class TestProvider(string key, string name) : IAsyncDisposable
{
    private const string ClientId = "crc";
    private const string ClientSecret = "a-secret-for-tests";
    private const string Scheme = OpenIddictServerAspNetCoreDefaults.AuthenticationScheme;

    private static readonly RSAParameters SigningKey = RSA.Create(2048).ExportParameters(includePrivateParameters: true);

    private WebApplication app = null!;

    /// <summary>By name, so that a browser takes it for another site than the portal's 127.0.0.1.</summary>
    public Uri Address => new UriBuilder(app.Urls.Single()) { Host = "localhost" }.Uri;

    public IdentityProvider Settings => new(key, name, Address.AbsoluteUri, ClientId, ClientSecret);

    /// <summary>While true, it drops every connection.</summary>
    public bool IsDown { get; set; }

    /// <param name="issuer">What it calls itself, if not by its own address.</param>
    public static async Task<TestProvider> StartAsync(string key, string name, Uri? issuer = null)
    {
        var provider = new TestProvider(key, name);
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrel().UseUrls(TestPortal.AnyPort);
        builder.Services.AddRouting().AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddOpenIddict().AddServer(server => provider.Configure(server.Configure(options => options.Issuer = issuer)));

        provider.app = builder.Build();
        provider.app.Use(provider.DropIfDownAsync);
        provider.app.UseAuthentication();
        provider.app.MapGet("/authorize", ShowForm);
        provider.app.MapPost("/authorize", Answer);
        await provider.app.StartAsync();
        return provider;
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static IResult ShowForm(HttpRequest request)
    {
        var asked = request.Query
            .Select(field => $"""<input type="hidden" name="{field.Key}" value="{WebUtility.HtmlEncode(field.Value)}">""");
        return Results.Content(
            $"""
            <form method="post" action="/authorize">
                {string.Concat(asked)}
                <label>Subject <input name="subject"></label>
                <button>Continue</button>
                <button name="cancel" value="true">Cancel</button>
            </form>
            """,
            "text/html");
    }

    /// <summary>A test may also send an <c>email</c>, a method as <c>amr</c>, and the <c>age</c> of the sign-in in seconds.</summary>
    private static IResult Answer(HttpContext context)
    {
        var form = context.GetOpenIddictServerRequest()!;
        if (form.HasParameter("cancel"))
        {
            return Results.Forbid(authenticationSchemes: [Scheme]);
        }

        var identity = new ClaimsIdentity(Scheme)
            .SetClaim("sub", (string?)form["subject"])
            .SetClaim("email", (string?)form["email"])
            .SetClaims("amr", [(string?)form["amr"] ?? "pwd"])
            .SetClaim("auth_time", DateTimeOffset.UtcNow.ToUnixTimeSeconds() - ((long?)form["age"] ?? 0))
            .SetScopes(form.GetScopes())
            .SetDestinations(_ => [OpenIddictConstants.Destinations.IdentityToken]);
        return Results.SignIn(new ClaimsPrincipal(identity), authenticationScheme: Scheme);
    }

    private static ValueTask Require(bool condition, BaseValidatingContext context)
    {
        if (!condition)
        {
            context.Reject(OpenIddictConstants.Errors.InvalidClient);
        }

        return ValueTask.CompletedTask;
    }

    /// <summary>In the degraded mode OpenIddict needs no database, and leaves only the check of the client to these handlers.</summary>
    private void Configure(OpenIddictServerBuilder server) => server
        .EnableDegradedMode()
        .SetAuthorizationEndpointUris("authorize")
        .SetTokenEndpointUris("token")
        .AllowAuthorizationCodeFlow()
        .RequireProofKeyForCodeExchange()
        .AddSigningKey(new RsaSecurityKey(SigningKey))
        .AddEncryptionKey(new SymmetricSecurityKey(RandomNumberGenerator.GetBytes(32)))
        .AddEventHandler<ValidateAuthorizationRequestContext>(handler => handler.UseInlineHandler(request =>
            Require(request.ClientId == ClientId && new Uri(request.RedirectUri!).AbsolutePath == $"/sso/{key}/callback", request)))
        .AddEventHandler<ValidateTokenRequestContext>(handler => handler.UseInlineHandler(request =>
            Require(request.Request is { ClientId: ClientId, ClientSecret: ClientSecret }, request)))
        .UseAspNetCore()
        .EnableAuthorizationEndpointPassthrough()
        .DisableTransportSecurityRequirement();

    private Task DropIfDownAsync(HttpContext context, RequestDelegate next)
    {
        if (!IsDown)
        {
            return next(context);
        }

        context.Abort();
        return Task.CompletedTask;
    }
}
