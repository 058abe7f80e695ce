using Crc.Data.Analyses;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Crc.Portal.Jobs;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Analyses.Options;

/// <summary>Starts an analysis of the overlaps: with one press, or with options.</summary>
[Route(StudyRoute + "/analyses")]
[Requires(Permission.Analyse)]
internal sealed class OptionsController(AnalysisSources sources, AnalysisRunner runner, SavedAnalyses analyses, JobQueue jobs)
    : StudyController
{
    [HttpPost]
    public Task<IActionResult> Estimate(bool allMethods) => WithSourceAsync(async source =>
    {
        var request = allMethods ? AnalysisRequest.AllMethods : AnalysisRequest.Default;
        if (await runner.CheckAsync(Study, source, request.Options) is not { } refusal)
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
            return Show(OptionsForm.Of(AnalysisRequest.Default.Options, source), source);
        }

        return await analyses.FindAsync(Study, from.Value) is { Findings: OverlapFindings earlier }
            ? Show(OptionsForm.Of(earlier.Options, source), source)
            : NotFound();
    });

    /// <param name="update">Only show the form again, with its choices made to fit the lists as they are now pooled and split.</param>
    [HttpPost("new")]
    public Task<IActionResult> New(OptionsForm form, bool update) => WithSourceAsync(async source =>
    {
        if (!ModelState.IsValid)
        {
            return Show(form, source);
        }

        var request = form.ToRequest(Study);
        var options = update ? form.Lists.ToOptions(Study) : request.Options;
        if (await runner.CheckAsync(Study, source, options) is { } refusal)
        {
            Reject(refusal);
        }

        return update || !ModelState.IsValid ? Show(form, source) : await StartAsync(request);
    });

    private ViewResult Show(OptionsForm form, AnalysisSource source)
    {
        form.Offer = new OptionsOffer(
            source,
            source.Plan(form.Lists.ToOptions(Study)) is { IsRefused: false } plan ? plan.Value.Table.Lists : []);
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
        var job = await jobs.StartAsync(
            Study.Id,
            new JobRequest(AnalysisJob.Kind, "Estimating", request, id => Access.PathTo($"analyses/{id}"), Access.PathTo("analyses")));
        return RedirectToStudy($"jobs/{job.Id}");
    }
}
