using Crc.Portal.Tests.Http;

namespace Crc.Portal.Tests.Accounts;

/// <summary>What a person does at a test provider, starting from the portal's page that sends them there.</summary>
internal static class ProviderVisits
{
    public static Uri ProviderAddress(this Page leaving) =>
        new(leaving.Header("Refresh")?["0;url=".Length..] ?? throw new InvalidOperationException($"The page says: {leaving.Text}"));

    /// <returns>The address in the portal that the provider sends the browser back to.</returns>
    public static async Task<Uri> AnswerAsync(this Page leaving, string button, params (string, string)[] fields)
    {
        var address = leaving.ProviderAddress();
        var form = await new Visitor(address) { FollowsRedirects = false }.GetAsync(address.PathAndQuery);
        var answer = await form.SubmitAsync(button, fields);
        return new Uri(answer.Header("Location") ?? throw new InvalidOperationException($"The provider says: {answer.Body}"));
    }

    /// <summary>Signs in at the provider, and comes back.</summary>
    public static async Task<Page> ReturnAsAsync(this Visitor visitor, Page leaving, string subject, params (string, string)[] claims) =>
        await visitor.GetAsync((await leaving.AnswerAsync("Continue", [("subject", subject), .. claims])).PathAndQuery);

    public static Task<Page> LeaveForAsync(this Visitor visitor, string provider) =>
        visitor.PostAsync("/sso/sign-in", ("provider", provider));

    public static async Task<Page> SignInThroughAsync(
        this Visitor visitor, string provider, string subject, params (string, string)[] claims) =>
        await visitor.ReturnAsAsync(await visitor.LeaveForAsync(provider), subject, claims);
}
