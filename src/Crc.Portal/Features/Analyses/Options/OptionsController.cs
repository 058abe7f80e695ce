using Crc.Analysis.Estimation;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Data.Jobs;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Features.Jobs;
using Crc.Portal.Features.Shared;
using Crc.Portal.Forms;
using Crc.Portal.Jobs;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Analyses.Options;

/// <summary>Starts an analysis of the overlaps: with one press, or with options.</summary>
[Route(StudyRoute + "/analyses")]
[Requires(Permission.Analyse)]
internal sealed class OptionsController(
    AnalysisSources sources, StudyPopulations populations, AnalysisRunner runner, SavedAnalyses analyses, JobQueue jobs, WorkLimit limit)
    : StudyController
{
    [HttpPost]
    public Task<IActionResult> Estimate(bool allMethods) => WithSourceAsync(async source =>
    {
        var options = await ChooseUsualAsync(source) with { Comparison = allMethods ? ComparisonOptions.AllMethods : null };
        var name = AnalysisNames.Suggest(options);
        var request = new AnalysisRequest(allMethods ? T($"{name}, beside all methods") : name, options);
        if (await runner.CheckAsync(Study, source, options) is not { } refusal)
        {
            return await StartAsync(request);
        }

        Notify(refusal);
        return RedirectToStudy("analyses/new");
    });

    /// <param name="from">An earlier analysis whose options the form starts with.</param>
    [HttpGet("new")]
    public Task<IActionResult> New(Guid? from) => WithSourceAsync(async source =>
    {
        if (from is null)
        {
            return await ShowAsync(OptionsForm.FromOptions(await ProposeOptionsAsync(source), source), source);
        }

        return await analyses.FindAsync(Study, from.Value) is { Findings: OverlapFindings earlier }
            ? await ShowAsync(OptionsForm.FromOptions(earlier.Options, source), source)
            : NotFound();
    });

    /// <param name="update">Only show the form again, with its choices made to fit the lists as they are now pooled and split.</param>
    [HttpPost("new")]
    public Task<IActionResult> New(OptionsForm form, bool update) => WithSourceAsync(async source =>
    {
        if (!ModelState.IsValid)
        {
            return await ShowAsync(form, source);
        }

        var options = update ? new AnalysisOptions { Table = form.Lists.ToOptions(Study) } : form.ToOptions(Study);
        var refusal = options.Refusal ?? await runner.CheckAsync(Study, source, options.Value) ?? limit.Check(source, options.Value);
        if (refusal is not null)
        {
            Reject(refusal);
        }

        return update || !ModelState.IsValid
            ? await ShowAsync(form, source)
            : await StartAsync(new(form.NameOr(AnalysisNames.Suggest(options.Value)), options.Value));
    });

    private async Task<AnalysisOptions> ChooseUsualAsync(AnalysisSource source) =>
        UsualOptions.Choose(source, (await populations.CurrentAsync(Study)).Residents);

    /// <summary>The usual options, with the smallest lists pooled if there are more than an analysis can have.</summary>
    private async Task<AnalysisOptions> ProposeOptionsAsync(AnalysisSource source)
    {
        var options = await ChooseUsualAsync(source);
        return source is LinkedSource { Histories: var people }
            ? options with { Table = options.Table with { Lists = ListPlan.AsGiven.PoolSmallest(people, T("Smallest lists")) } }
            : options;
    }

    private async Task<ViewResult> ShowAsync(OptionsForm form, AnalysisSource source)
    {
        var plan = source.Plan(new() { Table = form.Lists.ToOptions(Study) });
        var hasPopulation = (await populations.CurrentAsync(Study)).Residents is not null;
        form.Offer = new OptionsOffer(source, plan.IsRefused ? [] : plan.Value.Table.Lists, hasPopulation);
        form.IsReturned = HttpMethods.IsPost(Request.Method) || HttpContext.Forms.Restoring is not null;
        return View(nameof(New), form);
    }

    private async Task<IActionResult> WithSourceAsync(Func<AnalysisSource, Task<IActionResult>> action)
    {
        var source = await sources.LatestAsync(Study);
        if (!source.IsRefused)
        {
            return await action(source.Value);
        }

        Notify(source.Refusal);
        return RedirectToStudy("analyses");
    }

    private async Task<IActionResult> StartAsync(AnalysisRequest request)
    {
        var retryPath = Access.PathTo("analyses");
        var job = await jobs.StartAsync(
            Study.Id, new JobRequest(AnalysisJob.Kind, new JobTitle.Estimating(), request, id => $"{retryPath}/{id}", retryPath));
        return RedirectToStudy($"jobs/{job.Id}");
    }
}
