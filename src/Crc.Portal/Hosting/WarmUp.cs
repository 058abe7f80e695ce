using Crc.Analysis.Identifiers;
using Crc.Data.Accounts;
using Crc.Data.Import.Lists;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Routing.Patterns;

namespace Crc.Portal.Hosting;

/// <summary>
/// Opens a study's pages once before anybody else does, so that the first visitors do not wait for code and queries to be compiled. The
/// study is invented, in a transaction that is never committed, so no real data are read and nothing is left behind.
/// </summary>
internal sealed partial class WarmUp(WebApplication app, ILogger<WarmUp> logger)
{
    private const string StudyId = "studyId";
    private const string AgencyId = "agencyId";

    private static ReadOnlySpan<byte> InventedList => "ref,forename,surname,date_of_birth,sex,postcode\n1,Ada,Roy,1984-03-19,F,4410\n"u8;

    /// <returns>The routes of the pages that were shown.</returns>
    public static async Task<List<string>> RunAsync(WebApplication app, CancellationToken cancellation)
    {
        var warmUp = ActivatorUtilities.CreateInstance<WarmUp>(app.Services, app);
        var endpoints = ((IEndpointRouteBuilder)app).DataSources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>();
        var shown = new List<string>();
        foreach (var page in endpoints.Where(IsEverydayPage))
        {
            cancellation.ThrowIfCancellationRequested();
            if (await warmUp.TryAsync(page.DisplayName, visit => ShowAsync(page, visit)))
            {
                shown.Add(page.RoutePattern.RawText ?? "");
            }
        }

        await warmUp.TryAsync(nameof(ListReader), CheckListAsync);
        return shown;
    }

    /// <summary>The home page, and the pages at the top of a study or of an agency's part in it. A dot marks a download.</summary>
    private static bool IsEverydayPage(RouteEndpoint endpoint) =>
        endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods.Contains(HttpMethods.Get) is true
        && endpoint.RoutePattern.PathSegments switch
        {
            [] => true,
            [_, _] or [_, _, _] or [_, _, _, { Parts: [RoutePatternParameterPart] }] =>
                endpoint.Metadata.GetMetadata<RequiresAttribute>() is not null
                && endpoint.RoutePattern.Parameters.All(parameter => parameter.Name is StudyId or AgencyId)
                && endpoint.RoutePattern.RawText?.Contains('.') is false,
            _ => false,
        };

    private static async Task<bool> ShowAsync(RouteEndpoint page, Visit visit)
    {
        var request = new DefaultHttpContext { RequestServices = visit.Services, Request = { Method = HttpMethods.Get } };
        request.SetEndpoint(page);
        request.Request.RouteValues = new(page.RoutePattern.Defaults)
        {
            [StudyId] = $"{visit.Study.Id}",
            [AgencyId] = $"{visit.Agency.Id}",
        };
        if (page.Metadata.GetMetadata<RequiresAttribute>() is { } permission
            && !(await visit.Get<IAuthorizationService>().AuthorizeAsync(request.User, request, permission)).Succeeded)
        {
            return false;
        }

        await page.RequestDelegate!(request);
        return request.Response.StatusCode == StatusCodes.Status200OK;
    }

    private static async Task<bool> CheckListAsync(Visit visit)
    {
        var reading = ListReader.Read(InventedList.ToArray(), await visit.Get<Collections>().RequestAsync(visit.Study), new ListChoices());
        await visit.Get<ListSubmissions>().CheckAsync(visit.Study, Guid.Empty, (PersonList)reading.Value);
        return true;
    }

    private static async Task<Visit> InventAsync(IServiceProvider services)
    {
        var account = new Account { Name = nameof(WarmUp), Email = "warm-up@example.invalid" };
        services.GetRequiredService<PortalDb>().Add(account);
        services.GetRequiredService<Actor>().Account = account;
        var definition = new StudyDefinition(nameof(WarmUp), nameof(WarmUp), nameof(WarmUp));
        var study = await services.GetRequiredService<StudyDefinitions>()
            .CreateAsync(definition, StudySource.Lists, IdentifierPreset.Names.Scheme);
        var agency = await services.GetRequiredService<StudyTeam>().AddAgencyAsync(study, nameof(WarmUp), "A", description: null);
        return new Visit(services, study, agency.Value);
    }

    /// <summary>Whatever goes wrong here, the portal must still start.</summary>
    private async Task<bool> TryAsync(string? step, Func<Visit, Task<bool>> run)
    {
        try
        {
            await using var scope = app.Services.CreateAsyncScope();
            await using var neverCommitted = await scope.ServiceProvider.GetRequiredService<PortalDb>().Database.BeginTransactionAsync();
            return await run(await InventAsync(scope.ServiceProvider));
        }
        catch (Exception failure)
        {
            LogSkipped(failure, step);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Debug, "The warm-up skipped {Step}.")]
    private partial void LogSkipped(Exception failure, string? step);

    private sealed record Visit(IServiceProvider Services, Study Study, Agency Agency)
    {
        public T Get<T>()
            where T : notnull => Services.GetRequiredService<T>();
    }
}
