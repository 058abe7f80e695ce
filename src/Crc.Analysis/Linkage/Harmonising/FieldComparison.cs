using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Harmonising;

/// <summary>A rewriting of one list that would make it agree with another.</summary>
internal sealed record Remedy(HashedList List, HashedList Reference, Rewriting Rewriting, ConversionScope Scope, Anchor Anchor);

/// <summary>How two lists compare on one field, among the pairs of records that agree on the rest.</summary>
/// <param name="Agrees">Whether more pairs agree than chance would give, with nothing to remedy.</param>
/// <param name="Remedies">The best for each of the two lists, if it is as good as the other's.</param>
internal sealed record FieldComparison(
    HashedList First, HashedList Second, ConvertedField Field, bool Agrees, IReadOnlyList<Remedy> Remedies)
{
    public static FieldComparison Compute(HashedList first, HashedList second, ConvertedField field)
    {
        foreach (var anchor in Anchor.FindAll(first, second, FieldsOf(field)))
        {
            var trial = new RewritingTrial(new PairSample(first, second, anchor, FieldsOf(field)), anchor, field);
            var remedies = trial.FindRemedies();
            if (remedies.Count > 0 || trial.Agrees)
            {
                return new(first, second, field, Agrees: remedies.Count == 0, remedies);
            }
        }

        return new(first, second, field, Agrees: false, []);
    }

    public static Field[] FieldsOf(ConvertedField field) => field switch
    {
        ConvertedField.DateOfBirth => [Identifiers.Field.DateOfBirth],
        ConvertedField.Names => [Identifiers.Field.Forename, Identifiers.Field.Surname],
        _ => [Identifiers.Field.Sex],
    };

    public bool Involves(string list) => First.List.Name == list || Second.List.Name == list;
}
