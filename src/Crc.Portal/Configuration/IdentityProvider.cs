namespace Crc.Portal.Configuration;

/// <summary>An organisation's OpenID Connect provider, through which its people can sign in.</summary>
/// <param name="Key">Names it in variables, forms and its callback address.</param>
/// <param name="Name">What people see.</param>
internal sealed record IdentityProvider(string Key, string Name, string Issuer, string ClientId, string ClientSecret)
{
    /// <summary>Has no closing slash, so that adding or dropping one in the settings unlinks nobody.</summary>
    public string Issuer { get; } = Issuer.TrimEnd('/');

    /// <summary>The values of a token's <c>amr</c> or <c>acr</c> claim that count as a second factor. With none, no token does.</summary>
    public IReadOnlyList<string> SecondFactorValues { get; init; } = [];

    public string CallbackPath => $"/sso/{Key}/callback";
}
