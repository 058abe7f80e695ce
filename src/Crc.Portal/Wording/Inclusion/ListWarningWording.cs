using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;

namespace Crc.Portal.Wording.Inclusion;

internal sealed class ListWarningWording : MessageWording<ListWarning>
{
    protected override string Word(ListWarning message) => message switch
    {
        ListWarning.MostlyExcluded(var excluded, var records) => Sentences(
            Plural(
                records,
                $"The study's rules leave out {excluded:N0} of {records:N0} record.",
                $"The study's rules leave out {excluded:N0} of the {records:N0} records."),
            T("Check that this is the right list, and that its dates, areas and codes are written as the study expects.")),
        ListWarning.NewYearBirthdays(var born, var people) => Sentences(
            Plural(
                born,
                $"{born:N0} of {people:N0} people was born on 1 January, far more than chance would give.",
                $"{born:N0} of {people:N0} people were born on 1 January, far more than chance would give."),
            T("That date often stands for an unknown birthday, and makes people harder to match."),
            T("Give the true dates where they are known.")),
        ListWarning.OneSex(var sex) => Sentences(
            sex == Sex.Male ? T("Everyone on the list is male.") : T("Everyone on the list is female."),
            T("If the agency serves only one sex, the estimate must allow for that; otherwise part of the list is missing.")),
        ListWarning.PartOfPeriod(var first, var last, var start, var end) => T($"""
            The contacts run only from {Format.Date(first)} to {Format.Date(last)}, but the study runs from {Format.Date(start)} to
            {Format.Date(end)}. Check that the list covers the whole period.
            """),
        ListWarning.AbsentAreas(var areas, HasMore: false) =>
            T($"Nobody on the list is from {string.Join(", ", areas)}. Check that it covers the whole of the study's area."),
        ListWarning.AbsentAreas(var areas, HasMore: true) =>
            T($"Nobody on the list is from {string.Join(", ", areas)} and others. Check that it covers the whole of the study's area."),
        ListWarning.OneArea => T("Everyone on the list is from one area. Check that it covers the whole of the study's area."),
        _ => throw Unworded(message),
    };
}
