namespace Crc.Portal.Tests.Access;

/// <summary>The visitors that every endpoint is tried as. The ids in its address are always those of the clinic and its study.</summary>
[Flags]
internal enum Who
{
    Anonymous = 1,
    Administrator = 2,

    /// <summary>The coordinator of another study.</summary>
    Outsider = 4,
    Coordinator = 8,
    Analyst = 16,
    Clinic = 32,

    /// <summary>The contact of another agency in the same study.</summary>
    Police = 64,
    Reader = 128,

    Creators = Coordinator | Outsider,
    Team = Coordinator | Analyst,
    Owners = Coordinator | Clinic,
    Contacts = Clinic | Police,
    Submitters = Coordinator | Contacts,
    Members = Team | Contacts | Reader,
    SignedIn = Members | Administrator | Outsider,
    Everyone = SignedIn | Anonymous,
}

/// <summary>Who may reach each endpoint. It is written from the roles' description, and deliberately not derived from the code.</summary>
internal static class Expectations
{
    // ~ is studies/{studyId}, and @ is ~/submissions/{agencyId}. The last column says whether it still works in a closed study.
    private const string Table = """
        GET       healthz                                                          Everyone       yes
        GET       livez                                                            Everyone       yes
        GET       error                                                            Everyone       yes
        GET       help                                                             Everyone       yes
        GET       help/{guide}                                                     Everyone       yes
        GET       help/images/{image}                                              Everyone       yes
        GET,POST  sign-in                                                          Everyone       yes
        GET,POST  sign-in/code                                                     Everyone       yes
        POST      language                                                         Everyone       yes
        POST      sign-out                                                         Everyone       yes
        POST      sso/sign-in                                                      Everyone       yes
        GET       sso/finish                                                       Everyone       yes
        GET       sso/failed                                                       Everyone       yes
        GET,POST  password/forgotten                                               Everyone       yes
        GET,POST  password/reset/{token}                                           Everyone       yes
        GET,POST  invitations/{token}                                              Everyone       yes
        POST      invitations/{token}/accept                                       Everyone       yes
        GET       reports/{token}                                                  Everyone       yes
        GET       reports/{token}/report.pdf                                       Everyone       yes
        GET       reports/{token}/report.docx                                      Everyone       yes

        GET       /                                                                SignedIn       yes
        GET       unsaved                                                          SignedIn       yes
        POST      unsaved/discard                                                  SignedIn       yes
        GET,POST  account                                                          SignedIn       yes
        GET,POST  account/authenticator                                            SignedIn       yes
        GET,POST  account/authenticator/set-up                                     SignedIn       yes
        GET,POST  account/work-accounts                                            SignedIn       yes
        POST      account/work-accounts/confirm                                    SignedIn       yes
        GET       account/sessions                                                 SignedIn       yes
        POST      account/sessions/end                                             SignedIn       yes
        POST      account/sessions/end-others                                      SignedIn       yes
        GET,POST  studies/new                                                      Creators       yes

        GET       admin/accounts                                                   Administrator  yes
        GET,POST  admin/accounts/invite                                            Administrator  yes
        POST      admin/accounts/invitations/{invitationId}/withdraw               Administrator  yes
        POST      admin/accounts/invitations/{invitationId}/link                   Administrator  yes
        GET,POST  admin/accounts/{accountId}                                       Administrator  yes
        POST      admin/accounts/{accountId}/unlock                                Administrator  yes
        POST      admin/accounts/{accountId}/reset-password                        Administrator  yes
        POST      admin/accounts/{accountId}/remove-authenticator                  Administrator  yes
        GET,POST  admin/mail                                                       Administrator  yes
        POST      admin/mail/retry                                                 Administrator  yes
        GET,POST  admin/issuer                                                     Administrator  yes
        GET       admin/audit                                                      Administrator  yes
        GET       admin/audit/events.csv                                           Administrator  yes

        GET       ~                                                                Members        yes
        GET,POST  ~/definition                                                     Coordinator    no
        GET,POST  ~/repeat                                                         Coordinator    yes
        GET       ~/closing                                                        Members        yes
        POST      ~/closing                                                        Coordinator    no
        GET       ~/retirement                                                     Coordinator    yes
        POST      ~/delete                                                         Coordinator    yes
        POST      ~/archive                                                        Coordinator    yes
        POST      ~/unarchive                                                      Coordinator    yes
        GET       ~/audit                                                          Coordinator    yes
        GET       ~/audit/events.csv                                               Coordinator    yes
        GET       ~/looks                                                          Contacts       yes
        GET       ~/jobs                                                           Team           yes
        GET       ~/jobs/{jobId}                                                   Team           yes
        GET       ~/jobs/{jobId}/status                                            Team           yes
        POST      ~/jobs/{jobId}/cancel                                            Team           yes

        GET       ~/team                                                           Coordinator    yes
        GET,POST  ~/team/invite                                                    Coordinator    yes
        POST      ~/team/invitations/{invitationId}/withdraw                       Coordinator    yes
        POST      ~/team/members/{accountId}/remove                                Coordinator    yes
        POST      ~/team/second-factor                                             Coordinator    yes
        GET,POST  ~/team/agencies/new                                              Coordinator    yes
        GET,POST  ~/team/agencies/{agencyId}                                       Coordinator    yes
        POST      ~/team/agencies/{agencyId}/remove                                Coordinator    yes

        GET       ~/collection                                                     Submitters     no
        GET       ~/collection/privacy                                             Submitters     no
        GET       ~/collection/template.csv                                        Submitters     no
        GET       ~/collection/template.xlsx                                       Submitters     no
        GET,POST  ~/collection/identifiers                                         Coordinator    no
        GET,POST  ~/collection/rules                                               Coordinator    no
        GET,POST  ~/collection/details                                             Coordinator    no
        GET       ~/submissions                                                    Submitters     no
        GET,POST  @                                                                Owners         no
        GET,POST  @/reminder                                                       Coordinator    no
        GET,POST  @/register                                                       Owners         no
        POST      @/register/check                                                 Owners         no
        POST      @/register/{recordId}/remove                                     Owners         no
        GET,POST  @/uploads/{uploadId}/columns                                     Owners         no
        GET       @/uploads/{uploadId}/check                                       Owners         no
        GET       @/uploads/{uploadId}/problems.csv                                Owners         no
        POST      @/uploads/{uploadId}/file                                        Owners         no
        POST      @/uploads/{uploadId}/answer                                      Owners         no
        POST      @/uploads/{uploadId}/ask-again                                   Owners         no
        POST      @/uploads/{uploadId}/confirm                                     Owners         no
        POST      @/uploads/{uploadId}/abandon                                     Owners         no
        GET       @/versions/{submissionId}                                        Owners         no
        GET       @/versions/{submissionId}/problems.csv                           Owners         no
        GET       @/versions/{submissionId}/records                                Clinic         no
        GET,POST  @/versions/{submissionId}/withdraw                               Owners         no
        GET,POST  @/erase                                                          Owners         no
        POST      @/erase/{submissionId}                                           Owners         no

        GET       ~/linkage                                                        Team           yes
        POST      ~/linkage                                                        Coordinator    no
        GET       ~/linkage/{runId}                                                Team           yes
        POST      ~/linkage/{runId}/conversions/{number}                           Coordinator    no
        GET,POST  ~/linkage/{runId}/cautions/{number}                              Coordinator    yes
        GET       ~/linkage/{runId}/table.csv                                      Team           yes
        GET       ~/linkage/{runId}/histories.csv                                  Team           yes
        GET       ~/review                                                         Coordinator    no
        GET       ~/review/decisions                                               Coordinator    no
        POST      ~/review/decisions/{decisionNumber}/undo                         Coordinator    no
        POST      ~/review/{runId}/undo/{decisionNumber}                           Coordinator    no
        GET,POST  ~/review/{runId}/pairs/{number}                                  Coordinator    no
        POST      ~/review/{runId}/pairs/{number}/trace-back                       Coordinator    no
        GET,POST  ~/review/{runId}/people                                          Coordinator    no
        GET,POST  ~/review/{runId}/people/{list}/{row}                             Coordinator    no
        GET,POST  ~/review/{runId}/people/{list}/{row}/join                        Coordinator    no
        GET,POST  ~/review/{runId}/people/{list}/{row}/join/{otherList}/{otherRow} Coordinator    no
        GET       ~/checks                                                         Submitters     no
        POST      ~/checks                                                         Coordinator    no
        GET       ~/checks/requests                                                Contacts       no
        GET,POST  ~/checks/requests/{submissionId}/{row}                           Contacts       no
        POST      ~/checks/requests/{submissionId}/{row}/not-found                 Contacts       no

        GET       ~/table                                                          Team           yes
        POST      ~/table                                                          Coordinator    no
        GET,POST  ~/table/counts                                                   Coordinator    no
        GET       ~/table/template.xlsx                                            Coordinator    no
        GET,POST  ~/values                                                         Coordinator    no
        POST      ~/values/undo                                                    Coordinator    no
        GET       ~/population                                                     Team           yes
        POST      ~/population                                                     Coordinator    yes
        POST      ~/population/remove                                              Coordinator    yes
        GET,POST  ~/analyses                                                       Team           yes
        GET,POST  ~/analyses/new                                                   Team           yes
        GET,POST  ~/analyses/characteristics                                       Team           yes
        GET,POST  ~/analyses/one-list                                              Team           yes
        GET,POST  ~/analyses/multiplier                                            Team           yes
        GET,POST  ~/analyses/pool                                                  Team           yes
        GET       ~/analyses/compare                                               Team           yes
        GET       ~/analyses/{analysisId}                                          Team           yes
        GET       ~/analyses/{analysisId}/models.csv                               Team           yes
        POST      ~/analyses/{analysisId}/choose                                   Coordinator    yes
        POST      ~/analyses/{analysisId}/mark                                     Coordinator    yes
        GET,POST  ~/planner                                                        Team           yes
        GET       ~/planner/{planId}                                               Team           yes

        GET       ~/reports                                                        Members        yes
        GET,POST  ~/reports/issuer                                                 Coordinator    yes
        GET,POST  ~/reports/draft                                                  Coordinator    yes
        GET       ~/reports/draft/preview                                          Coordinator    yes
        GET       ~/reports/draft/preview.pdf                                      Coordinator    yes
        GET       ~/reports/draft/preview.docx                                     Coordinator    yes
        POST      ~/reports/draft/publish                                          Coordinator    yes
        GET       ~/reports/exports/{analysisId}.zip                               Team           yes
        GET       ~/reports/{reportId}                                             Coordinator    yes
        POST      ~/reports/{reportId}/link                                        Coordinator    yes
        POST      ~/reports/{reportId}/withdraw                                    Coordinator    yes
        GET       ~/reports/{reportId}/report.pdf                                  Members        yes
        GET       ~/reports/{reportId}/report.docx                                 Members        yes
        GET       ~/reports/{reportId}/report.html                                 Members        yes
        GET       ~/reports/{reportId}/team.pdf                                    Team           yes
        GET       ~/reports/{reportId}/team.docx                                   Team           yes
        GET       ~/reports/{reportId}/team.html                                   Team           yes
        GET       ~/reports/{reportId}/briefs/{agencyId}.pdf                       Owners         yes
        GET       ~/reports/{reportId}/briefs/{agencyId}.docx                      Owners         yes
        GET       ~/reports/{reportId}/briefs/{agencyId}.html                      Owners         yes
        """;

    public static IReadOnlyList<Expectation> All { get; } =
    [
        .. from line in Table.Split('\n', StringSplitOptions.RemoveEmptyEntries)
           let cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
           let route = cells[1].Replace("@", "~/submissions/{agencyId}").Replace("~", "studies/{studyId}").Trim('/')
           from method in cells[0].Split(',')
           select new Expectation(HttpMethod.Parse(method), route, Enum.Parse<Who>(cells[2]), cells[3] == "yes"),
    ];
}

internal sealed record Expectation(HttpMethod Method, string Route, Who Allowed, bool OutlivesClosing)
{
    public bool IsInStudy => Route.Contains("{studyId}");

    public override string ToString() => $"{Method} /{Route}";
}
