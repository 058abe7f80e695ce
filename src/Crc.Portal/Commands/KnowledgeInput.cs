using System.CommandLine;
using Crc.Analysis;
using Crc.Analysis.Shrinkage;
using static Crc.Portal.Commands.OptionKinds;

namespace Crc.Portal.Commands;

/// <summary>Gives a command the options that state what is known from the field, and reads them.</summary>
internal sealed class KnowledgeInput
{
    private readonly Option<string[]> referrals = Many("--referral", "A+B", T("These two lists refer people to each other."));
    private readonly Option<string[]> independent = Many("--independent", "A+B", T("These two lists work independently."));
    private readonly Option<long?> bound = Whole<long>("--at-most", T("The most people that there can be, such as the whole population."));

    public KnowledgeInput(Command command) => Array.ForEach<Option>([referrals, independent, bound], command.Add);

    public Outcome<FieldKnowledge> Read(ParseResult parsed)
    {
        var pairs = new List<KnownPair>();
        foreach (var (option, relation) in new[] { (referrals, PairRelation.Referral), (independent, PairRelation.Independent) })
        {
            foreach (var text in parsed.GetValue(option) ?? [])
            {
                if (text.Split('+', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is not [var first, var second])
                {
                    return new WordedRefusal(T($"{option.Name} cannot read '{text}'. Write it as {option.Name} {option.HelpName}."));
                }

                pairs.Add(new(first, second, relation));
            }
        }

        return new FieldKnowledge { Pairs = pairs, MaxTotal = parsed.GetValue(bound) };
    }
}
