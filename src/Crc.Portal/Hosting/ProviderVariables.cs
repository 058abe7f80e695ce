using System.Text.RegularExpressions;
using Crc.Portal.Configuration;

namespace Crc.Portal.Hosting;

/// <summary>Reads the identity providers from environment variables, and adds a fault for each one that is wrong.</summary>
internal sealed partial class ProviderVariables(Func<string, string?> variable, List<string> faults)
{
    private const string KeysVariable = "CRC_SSO_PROVIDERS";

    public List<IdentityProvider> Read(Uri? publicUrl)
    {
        var keys = Split(variable(KeysVariable)?.ToLowerInvariant());
        if (!keys.All(KeyPattern().IsMatch))
        {
            faults.Add(T($"{KeysVariable} must list short names of letters and digits, with commas between, like hospital,city."));
            return [];
        }

        if (keys is not [] && publicUrl is null)
        {
            faults.Add(T("A sign-in provider sends people back to the portal. Give the portal's address with --public-url."));
        }

        var providers = keys.Distinct().Select(ReadProvider).ToList();
        faults.AddRange(
            from provider in providers
            where provider.Issuer != ""
            group provider by provider.Issuer into sharing
            where sharing.Count() > 1
            select T($"Two sign-in providers have the issuer {sharing.Key}. Keep one of them."));
        return providers;
    }

    private static string[] Split(string? list) =>
        (list ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The portal believes what comes from this address, so it must be HTTPS unless it is on the same machine.</summary>
    private static bool IsIssuer(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address)
        && address is { Query: "", Fragment: "" } and ({ Scheme: "https" } or { Scheme: "http", IsLoopback: true })
        && !address.AbsolutePath.Contains("/.well-known/", StringComparison.Ordinal);

    [GeneratedRegex("^[a-z0-9]{1,30}$")]
    private static partial Regex KeyPattern();

    private IdentityProvider ReadProvider(string key)
    {
        var prefix = $"CRC_SSO_{key.ToUpperInvariant()}_";
        var issuerVariable = prefix + "ISSUER";
        var issuer = Require(issuerVariable);
        if (issuer != "" && !IsIssuer(issuer))
        {
            faults.Add(Sentences(
                T($"{issuerVariable} is '{issuer}'."),
                T("Set it to the provider's issuer, like https://login.example.org, without /.well-known and what follows.")));
        }

        return new IdentityProvider(key, Require(prefix + "NAME"), issuer, Require(prefix + "CLIENT_ID"), Require(prefix + "CLIENT_SECRET"))
        {
            SecondFactorValues = Split(variable(prefix + "SECOND_FACTOR")),
        };
    }

    private string Require(string name)
    {
        var value = variable(name)?.Trim() ?? "";
        if (value == "")
        {
            faults.Add(T($"{name} is not set. Each provider in {KeysVariable} needs it."));
        }

        return value;
    }
}
