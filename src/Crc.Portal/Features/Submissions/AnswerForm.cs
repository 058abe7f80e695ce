using Crc.Analysis.Identifiers;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Submissions;

internal sealed class AnswerForm
{
    public string? Topic { get; set; }

    /// <summary>By the index of the question's part.</summary>
    public Dictionary<int, string> Answers { get; set; } = [];

    public IEnumerable<int> Unanswered(QuestionPage page) => Enumerable.Range(0, page.Parts.Count)
        .Where(part => page.Parts[part].Choices.All(choice => choice.Value != Answers.GetValueOrDefault(part)));

    public ListChoices ApplyTo(ListChoices choices, ListReading question) => question switch
    {
        DateOrderQuestion date =>
            choices with { DateOrders = new(choices.DateOrders) { [date.Field] = Enum.Parse<DateOrder>(Answers[0]) } },
        DateSystemQuestion date =>
            choices with { DateSystems = new(choices.DateSystems) { [date.Field] = Enum.Parse<DateSystem>(Answers[0]) } },
        CodePageQuestion => choices with { File = choices.File with { Encoding = Answers[0] } },
        HiddenRowsQuestion => choices with { IncludesHiddenRows = bool.Parse(Answers[0]) },
        RuleColumnQuestion rule => rule.Candidates.FirstOrDefault(column => $"{column.Position}" == Answers[0]) is { } chosen
            ? choices with { Columns = new(choices.Columns) { [chosen.Heading] = chosen.Use } }
            : choices with { RulesWithoutColumn = [.. choices.RulesWithoutColumn, rule.Rule] },
        SexCodesQuestion sex => choices with
        {
            SexCodes = sex.Codes.Select((code, part) => KeyValuePair.Create(code, ParseSex(Answers[part])))
                .UnionBy(choices.SexCodes, answer => answer.Key)
                .ToDictionary(),
        },
        _ => choices with { File = choices.File with { Sheet = Answers[0] } },
    };

    private static Sex? ParseSex(string answer) => Enum.TryParse<Sex>(answer, out var sex) ? sex : null;
}
