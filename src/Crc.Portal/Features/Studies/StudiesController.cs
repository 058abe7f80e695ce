using Crc.Data.Accounts;
using Crc.Data.Reports;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Crc.Portal.Forms;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Studies;

/// <param name="Latest">The study's latest report, which may have been withdrawn.</param>
internal sealed record StudyCard(StudyAccess Access, Report? Latest);

internal sealed class StudiesController(PortalDb db, StudyDefinitions definitions, Actor actor) : StudyController
{
    [HttpGet("/")]
    [Authorize]
    public async Task<IActionResult> Index() => View(await db.Memberships
        .Where(member => member.AccountId == actor.Id)
        .OrderByDescending(member => member.Study.CreatedAt)
        .Select(member => new StudyCard(
            new StudyAccess(member.Study, member.Role, member.AgencyId),
            db.Reports.Where(report => report.StudyId == member.StudyId).OrderByDescending(report => report.Version).FirstOrDefault()))
        .ToListAsync());

    [HttpGet("studies/new")]
    [Authorize(AccessSetup.StudyCreators)]
    public IActionResult Create() => View(new NewStudyForm());

    [HttpPost("studies/new")]
    [Authorize(AccessSetup.StudyCreators)]
    public async Task<IActionResult> Create(NewStudyForm form)
    {
        if (!IsValid(form, form.Source) || form.ChosenScheme() is not { } identifiers)
        {
            return View(form);
        }

        var study = await definitions.CreateAsync(form.ToDefinition(), form.Source, identifiers);
        Notify(T("The study is created, and you are its coordinator."));
        return LocalRedirect($"/studies/{study.Id}");
    }

    [HttpGet(StudyRoute)]
    [Requires(Permission.ViewStudy)]
    public async Task<IActionResult> Overview([FromServices] StudyTasks tasks)
    {
        var page = await tasks.ForAsync(Access);
        return View(Study.IsArchived ? page with { Tasks = [] } : page);
    }

    [HttpGet(StudyRoute + "/definition")]
    [Requires(Permission.DefineStudy)]
    [Edits(nameof(ReadDefinition), "study.changed")]
    public IActionResult Definition() => View(ReadDefinition());

    [HttpPost(StudyRoute + "/definition")]
    [Requires(Permission.DefineStudy)]
    [Edits(nameof(ReadDefinition), "study.changed")]
    public async Task<IActionResult> Definition(StudyForm form)
    {
        if (!IsValid(form, Study.Source))
        {
            return View(form);
        }

        await definitions.ChangeAsync(Study, form.ToDefinition());
        Notify(T("The definition is saved."));
        return RedirectToStudy();
    }

    [HttpGet(StudyRoute + "/repeat")]
    [Requires(Permission.RepeatStudy), Authorize(AccessSetup.StudyCreators)]
    public IActionResult Repeat() => View(StudyForm.FromDefinition(Study.Definition with
    {
        PeriodStart = Study.PeriodStart?.AddYears(1),
        PeriodEnd = Study.PeriodEnd?.AddYears(1),
    }));

    [HttpPost(StudyRoute + "/repeat")]
    [Requires(Permission.RepeatStudy), Authorize(AccessSetup.StudyCreators)]
    public async Task<IActionResult> Repeat(StudyForm form, [FromServices] StudySeries series)
    {
        if (!IsValid(form, Study.Source))
        {
            return View(form);
        }

        var study = await series.RepeatAsync(Study, form.ToDefinition());
        Notify(T("The new period is set up with the same settings, agencies and members. Give it a deadline, and ask for the lists."));
        return LocalRedirect($"/studies/{study.Id}");
    }

    private StudyForm ReadDefinition() => StudyForm.FromDefinition(Study.Definition);

    private bool IsValid(StudyForm form, StudySource source)
    {
        foreach (var (field, message) in form.PeriodProblems(source))
        {
            ModelState.AddModelError(field, message);
        }

        return ModelState.IsValid;
    }
}
