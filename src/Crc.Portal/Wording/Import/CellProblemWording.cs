using Crc.Data.Import.Values;

namespace Crc.Portal.Wording.Import;

internal sealed class CellProblemWording : MessageWording<CellProblem>
{
    protected override string Word(CellProblem message) => message switch
    {
        CellProblem.ShiftedRow =>
            T("This row has more cells than there are headings, so its values may be in the wrong columns. Look for a stray separator."),
        CellProblem.FormulaError =>
            T("A formula has left an error, such as #REF!, in place of the value. Mend the formula, or type the value in."),
        CellProblem.Blank => T("This is blank or not known. Fill it in if you can: without it the person is harder to match."),
        CellProblem.NameWithoutLetters => T("A name needs at least one letter. Check that the value is in the right column."),
        CellProblem.NameTakenAsUnknown =>
            T("This was taken to mean that the name is not known. If it is the name, write it as Na or Null."),
        CellProblem.NotADate => T("This is not a date. Write it like 1968-07-16, or leave it blank."),
        CellProblem.IncompleteDate => T("This date is incomplete. Give the day, month and year, or leave it blank."),
        CellProblem.NoSuchDate => T("The calendar has no such date. Check the day and the month."),
        CellProblem.DateTooEarly => T("This date is too long ago. Check the year."),
        CellProblem.DateInFuture => T("This date is in the future. Check the year."),
        CellProblem.NotAnAge => T($"This is not an age. Write the years as a number from 0 to {PlainValues.MaxAge}, or leave it blank."),
        CellProblem.NotASex => T("This is not a sex that is recognised. Write M or F, or leave it blank."),
        CellProblem.RoundedNumber => T("A spreadsheet has rounded this number. Format the column as text, and export it again."),
        CellProblem.NotALevel(var category, var levels) =>
            T($"{category} must be one of: {string.Join(", ", levels)}. Write one of those, or leave it blank."),
        _ => throw Unworded(message),
    };
}
