using Crc.Analysis.Identifiers;
using Crc.Data.Analyses;
using Crc.Data.Jobs;
using Crc.Portal.Access;
using Crc.Portal.Features.Jobs;
using Crc.Portal.Features.Shared;
using Crc.Portal.Jobs;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Planner;

/// <summary>Forecasts what a study will give. It reads none of the study's data, so it works from the first day.</summary>
[Route(StudyRoute + "/planner")]
[Requires(Permission.Analyse)]
internal sealed class PlannerController(SavedAnalyses analyses, JobQueue jobs, WorkLimit limit) : StudyController
{
    /// <param name="from">An earlier plan whose guesses the form starts with.</param>
    [HttpGet]
    public async Task<IActionResult> Index(Guid? from)
    {
        if (from is null)
        {
            var preset = IdentifierPreset.All.FirstOrDefault(preset =>
                preset.Scheme.Names == Study.Identifiers.Names && preset.Scheme.Fields.ToHashSet().SetEquals(Study.Identifiers.Fields));
            return await ShowAsync(new PlanForm { Identifiers = (preset ?? IdentifierPreset.Initials).Key });
        }

        return await analyses.FindPlanAsync(Study, from.Value) is { Findings: PlanFindings earlier }
            ? await ShowAsync(PlanForm.FromGuess(earlier.Forecast.Guess))
            : NotFound();
    }

    [HttpPost]
    public async Task<IActionResult> Simulate(PlanForm form)
    {
        if (!ModelState.IsValid)
        {
            return await ShowAsync(form);
        }

        var request = form.ToRequest();
        if ((request.Refusal ?? limit.Check(request.Value.Guess)) is { } refusal)
        {
            Reject(refusal);
            return await ShowAsync(form);
        }

        var retryPath = Access.PathTo("planner");
        var job = await jobs.StartAsync(
            Study.Id, new JobRequest(PlanJob.Kind, new JobTitle.Simulating(), request.Value, id => $"{retryPath}/{id}", retryPath));
        return RedirectToStudy($"jobs/{job.Id}");
    }

    [HttpGet("{planId:guid}")]
    public async Task<IActionResult> Forecast(Guid planId) =>
        await analyses.FindPlanAsync(Study, planId) is { } plan ? View(plan) : NotFound();

    private async Task<IActionResult> ShowAsync(PlanForm form)
    {
        form.Earlier = (await analyses.StatusAsync(Study)).Plans;
        return View(nameof(Index), form);
    }
}
