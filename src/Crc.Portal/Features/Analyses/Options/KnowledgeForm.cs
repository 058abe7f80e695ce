using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Shrinkage;

namespace Crc.Portal.Features.Analyses.Options;

/// <summary>The part of the options form that states what is known from the field.</summary>
internal sealed class KnowledgeForm
{
    [Display(
        Name = "Lists that refer people to each other",
        Description = "Tick a pair if one sends people to the other, or they share records. They are then expected to overlap more.")]
    public List<string> Referrals { get; set; } = [];

    [Display(
        Name = "Lists that work independently",
        Description = "Tick a pair only if being on one has no bearing on being on the other. It narrows the interval, so be sure.")]
    public List<string> Independent { get; set; } = [];

    [Display(
        Name = "The most people that there can be (optional)",
        Description = "Such as the area's whole population. The estimate and its ranges are then kept below it.")]
    public long? MaxTotal { get; set; }

    public bool IsUsed => !ToKnowledge().IsEmpty();

    /// <summary>A list's name may hold any character, so each is escaped.</summary>
    public static string ToValue(string first, string second) => $"{Uri.EscapeDataString(first)}+{Uri.EscapeDataString(second)}";

    public static KnowledgeForm FromKnowledge(FieldKnowledge knowledge)
    {
        var pairs = knowledge.Pairs.ToLookup(pair => pair.Relation, pair => ToValue(pair.First, pair.Second));
        return new()
        {
            Referrals = [.. pairs[PairRelation.Referral]],
            Independent = [.. pairs[PairRelation.Independent]],
            MaxTotal = knowledge.MaxTotal,
        };
    }

    public FieldKnowledge ToKnowledge() => new()
    {
        Pairs = [.. Parse(Referrals, PairRelation.Referral), .. Parse(Independent, PairRelation.Independent)],
        MaxTotal = MaxTotal,
    };

    private static IEnumerable<KnownPair> Parse(List<string> values, PairRelation relation) => values.OfType<string>()
        .Select(value => Array.ConvertAll(value.Split('+', 2), Uri.UnescapeDataString))
        .Select(names => new KnownPair(names[0], names[^1], relation));
}
