using System.Text.RegularExpressions;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Lists;

/// <summary>Finds a known heading within what forms and databases make of it: "demographics/dob", "Q3. Sex", "COLLECT_DT".</summary>
internal static partial class HeadingForms
{
    public static ColumnRole? FindRole(string heading) =>
        HeadingVocabulary.FindRole(heading) ?? Cores(heading).Select(HeadingVocabulary.FindRole).FirstOrDefault(role => role is not null);

    public static bool IsBareName(string heading) =>
        HeadingVocabulary.IsBareName(heading) || (FindRole(heading) is null && Cores(heading).Any(HeadingVocabulary.IsBareName));

    public static ColumnRole? BareDatePartOf(string heading) =>
        Cores(heading).Prepend(heading).Select(HeadingVocabulary.BareDatePartOf).FirstOrDefault(part => part is not null);

    public static bool IsOfSomebodyElse(string heading) => SomebodyElse().IsMatch(Words(heading));

    /// <summary>Whether the heading names a contact with a service. It holds the date of one only if its cells are dates.</summary>
    public static bool NamesContact(string heading) => Contact().IsMatch(Words(heading)) && !OtherEvent().IsMatch(Words(heading));

    public static bool NamesDate(string heading) => DateWord().IsMatch(Words(heading));

    /// <summary>Whether REDCap adds the column to an export that has several rows for a person.</summary>
    public static bool MarksRepeats(string heading) => CellText.Key(heading)
        is "redcaprepeatinstrument" or "redcaprepeatinstance" or "redcapeventname" or "repeatinstrument" or "eventname";

    /// <summary>REDCap gives each box of a multiple choice a column: "drug___heroin", or "Drug (choice=Heroin)".</summary>
    public static (string Question, string Choice)? FindChoice(string heading) =>
        Choice().Match(heading) is { Success: true } box ? (box.Groups["question"].Value, box.Groups["choice"].Value) : null;

    /// <summary>What may be the heading itself, without its group, its number or its translation.</summary>
    private static List<string> Cores(string heading)
    {
        if (IsOfSomebodyElse(heading))
        {
            return [];
        }

        if (FindChoice(heading) is var (question, _))
        {
            return HeadingVocabulary.FindRole(question) is ColumnRole.Codes ? [question] : [];
        }

        var parts = Separator().Split(heading).Select(part => Wrapping().Replace(part, "").Trim()).Where(part => part is not "").ToList();
        if (parts is not [.., var last])
        {
            return [];
        }

        if (parts is [.., var group, _] && IsChangedBy(group, last))
        {
            return [];
        }

        // "Date of birth/age" has no group: it names two things.
        var roles = parts.Select(HeadingVocabulary.FindRole).Where(role => role is not (null or ColumnRole.Ref)).Distinct();
        var isTranslated = parts.Count == 2 && parts[0].Any(char.IsAsciiLetter) != last.Any(char.IsAsciiLetter);
        return roles.Count() > 1 ? [] : isTranslated ? parts : [last];
    }

    /// <summary>Whether the group gives a short word another sense: "name/last" is a surname, and "injection/last" is not.</summary>
    private static bool IsChangedBy(string group, string word) => CellText.Key(word) switch
    {
        "first" or "last" or "given" or "initial" => !HeadingVocabulary.IsBareName(group),
        "no" or "nr" or "num" or "number" => group is not ("S" or "s"),
        "by" or "bd" or "bm" or "cf" or "cp" or "type" => true,
        "date" => OtherEvent().IsMatch(Words(group)),
        "age" or "name" => OtherSubject().IsMatch(Words(group)),
        _ => false,
    };

    private static string Words(string heading) =>
        string.Join(' ', WordBreak().Split(heading).Select(CellText.Key).Where(word => word is not ""));

    [GeneratedRegex(@"[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    /// <summary>In a phrase, a hyphen or a point is only punctuation.</summary>
    [GeneratedRegex(@"[/:+|]|(?<=^\S*)(?:[-.]|__)(?=\S*$)| (?=[\u0370-\u1DFF\u2E80-\uFFFF])(?<=[A-Za-z] )")]
    private static partial Regex Separator();

    [GeneratedRegex(
        """
        ^\s*([a-z]{0,2}[0-9]+[a-z]?[-._) ]+)+
        | (?<=^|[0-9][-._) ]+|^\s)(what\sis\s(your|the)\s|your\s)
        | (?<=^|[0-9][-._) ]+)(pt|pat|resp|respondent|participant|beneficiary|case|demo|dem|demog|member|child)('s)?[_ ]
        | \sof\s(the\s)?(respondent|participant|beneficiary)
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Wrapping();

    [GeneratedRegex(@"^(?<question>.+?)(___(?<choice>\w+)| \(choice=(?<choice>.+)\))$")]
    private static partial Regex Choice();

    [GeneratedRegex(
        """
        \b(kin|nok|gp|doctor|mother|father|parent|partner|spouse|husband|wife|carer|caregiver|guardian|emergency|staff|worker|officer|nurse
        |enumerator|interviewer|collector|supervisor|counsell?or|peer|recruiter|provider|informant|reporter|head|user|facility|clinic|site
        |hospital|school|organi[sz]ation|meta|madre|padre|mere|pere|mutter|vater|moeder|vader|enqueteur|encuestador)s?\b
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex SomebodyElse();

    [GeneratedRegex(
        """
        \b(notif|collect|admi[st]|adm\b|claim|visit|regist|enrol|test|sampl|specimen|spec\b|report|interview|encounter|servic|svc|attend
        |diagnos|dx|arrest|seen|contact|consult|refer|screen|dispens|prescri|intake|entry|event|episode|presen|assess|treat|onset|incident
        |offen[cs]e|booking|booked|custody|survey|today|dos\b|exam|fill|appointment|appt|session|ingreso|atenc|atend|colet|interna|muestra
        |reg\b|declar|prelev|hospitali|inclusion|ricover|preliev|segnal|melde|meldung|aufnahm|untersuch|opname|melding)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Contact();

    [GeneratedRegex(@"\b(birth|born|dob|nacim|nasc|naiss|geb|next|due|expir|updat|modif|print|export|end\b|discharg|prev|planned)")]
    private static partial Regex OtherEvent();

    [GeneratedRegex(@"\b(first|onset|debut|start|project|program|drug|medic|file|agency|district|village|location|test)")]
    private static partial Regex OtherSubject();

    [GeneratedRegex(@"\b(date|dt|dte|data|fecha|fec)\b|(date|datum)\b")]
    private static partial Regex DateWord();
}
