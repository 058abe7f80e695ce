using Crc.Analysis;
using Crc.Data.Import.Tables;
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

    /// <summary>Confirms that a table was read, with what was assumed. Doubts stand apart, so as not to pass for good news.</summary>
    protected void Notify<TTable>(string message, TableReading<TTable> reading)
    {
        Notify(Sentences(reading.Assumptions.Except(reading.Cautions).Select(note => note.InWords()).Prepend(message)));
        if (reading.Cautions.Any())
        {
            TempData[ProblemKey] = Sentences(reading.Cautions.Select(note => note.InWords()));
        }
    }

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
