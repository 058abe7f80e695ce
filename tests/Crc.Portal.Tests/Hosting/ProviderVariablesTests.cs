using Crc.Analysis;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Hosting;

public sealed class ProviderVariablesTests
{
    private readonly Dictionary<string, string?> variables = new()
    {
        ["CRC_SSO_PROVIDERS"] = "Hospital, city",
        ["CRC_SSO_HOSPITAL_NAME"] = "General Hospital",
        ["CRC_SSO_HOSPITAL_ISSUER"] = "https://login.example.org/staff/",
        ["CRC_SSO_HOSPITAL_CLIENT_ID"] = "crc",
        ["CRC_SSO_HOSPITAL_CLIENT_SECRET"] = "hush",
        ["CRC_SSO_HOSPITAL_SECOND_FACTOR"] = "mfa, otp",
        ["CRC_SSO_CITY_NAME"] = "City Council",
        ["CRC_SSO_CITY_ISSUER"] = "https://city.example.org",
        ["CRC_SSO_CITY_CLIENT_ID"] = "portal",
        ["CRC_SSO_CITY_CLIENT_SECRET"] = "hush",
    };

    [Fact]
    public void Several_providers_are_read_and_none_is_trusted_for_a_second_factor_unless_it_is_set()
    {
        var providers = Read().Value.Providers;

        Assert.Equal(
            [("hospital", "General Hospital", "https://login.example.org/staff"), ("city", "City Council", "https://city.example.org")],
            providers.Select(provider => (provider.Key, provider.Name, provider.Issuer)));
        Assert.Equal(["mfa", "otp"], providers[0].SecondFactorValues);
        Assert.Empty(providers[1].SecondFactorValues);
    }

    [Theory]
    [InlineData("CRC_SSO_PROVIDERS", "general hospital", "CRC_SSO_PROVIDERS must list")]
    [InlineData("CRC_SSO_CITY_CLIENT_SECRET", null, "CRC_SSO_CITY_CLIENT_SECRET is not set")]
    [InlineData("CRC_SSO_CITY_ISSUER", "http://city.example.org", "CRC_SSO_CITY_ISSUER is 'http:")]
    [InlineData("CRC_SSO_CITY_ISSUER", "https://city.example.org/.well-known/openid-configuration", "without /.well-known")]
    [InlineData("CRC_SSO_CITY_ISSUER", "https://login.example.org/staff", "Two sign-in providers")]
    public void A_wrong_variable_is_named(string name, string? value, string message)
    {
        variables[name] = value;

        Assert.Contains(message, Read().Refusal?.InWords());
    }

    [Fact]
    public void A_provider_needs_the_portals_public_address() => Assert.Contains("--public-url", Read(publicUrl: null).Refusal?.InWords());

    private Outcome<PortalSettings> Read(string? publicUrl = "https://crc.example.org") =>
        new SettingVariables(variables.GetValueOrDefault)
            .ApplyTo(new PortalSettings("data", TestPortal.AnyPort) { PublicUrl = publicUrl is null ? null : new(publicUrl) });
}
