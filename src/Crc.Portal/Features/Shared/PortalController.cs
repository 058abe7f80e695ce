using Crc.Analysis;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Shared;

internal abstract class PortalController : Controller
{
    public const string NoticeKey = "Notice";
    public const string LinkKey = "Link";
    public const string ProblemKey = "Problem";

    /// <summary>Confirms a change at the top of the next page.</summary>
    protected void Notify(string message) => TempData[NoticeKey] = message;

    /// <summary>Says at the top of the next page why nothing changed. For buttons; a form uses <see cref="Reject"/>.</summary>
    protected void Notify(Refusal refusal) => TempData[ProblemKey] = refusal.InWords();

    /// <summary>Says at the top of the next page how a button's operation ended.</summary>
    protected void Notify(Refusal? refusal, string otherwise) =>
        TempData[refusal is null ? NoticeKey : ProblemKey] = refusal?.InWords() ?? otherwise;

    /// <summary>Puts the refusal in the error summary of the form that is about to be shown again.</summary>
    protected void Reject(Refusal refusal, string field = "") => ModelState.AddModelError(field, refusal.InWords());
}

/// <summary>The pages under <c>/studies/{studyId}</c>. Each action is closed until a <see cref="RequiresAttribute"/> opens it.</summary>
internal abstract class StudyController : PortalController
{
    public const string StudyRoute = "studies/{studyId:guid}";

    protected StudyAccess Access => HttpContext.StudyAccess;

    protected Study Study => Access.Study;

    protected LocalRedirectResult RedirectToStudy(string page = "") => LocalRedirect(Access.PathTo(page));
}
