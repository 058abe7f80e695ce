using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>Gets forenames and surnames out of whichever columns hold them, reduced to what the study keeps.</summary>
internal sealed class NameColumns(ListCells cells)
{
    private readonly (Column Column, Func<string, FullName> Split)? whole = FindWholeName(cells);

    public FieldValues<string> Forenames() =>
        Read(Field.Forename, cells.Find(ColumnRole.Forename), name => name.Forename, NameReduction.ReduceForename);

    public FieldValues<string> Surnames() => Read(Field.Surname, SurnameColumn(), name => name.Surname, NameReduction.ReduceSurname);

    public FieldValues<string> Aliases() => Read(Field.Alias, cells.Find(ColumnRole.Alias), null, NameReduction.ReduceSurname);

    private static (Column, Func<string, FullName>)? FindWholeName(ListCells cells)
    {
        var surnameFirst = (cells.Find(ColumnRole.FullNameSurnameFirst) ?? cells.Find(ColumnRole.InitialsSurnameFirst)) is not null;
        if ((cells.Find(ColumnRole.Initials) ?? cells.Find(ColumnRole.InitialsSurnameFirst)) is { } initials)
        {
            return (initials, cell => FullName.SplitInitials(cell, surnameFirst));
        }

        if ((cells.Find(ColumnRole.FullName) ?? cells.Find(ColumnRole.FullNameSurnameFirst)) is not { } names)
        {
            return null;
        }

        if (!names.Values.All(FullName.ShowsItsOrder))
        {
            cells.Notes.Add(new ReadingNote.NameOrderAssumed(names.Heading, surnameFirst));
        }

        var heading = CellText.Key(names.Heading);
        var isSpanish = heading.Contains("nombre", StringComparison.Ordinal);
        return (names, cell => FullName.Split(cell, surnameFirst, surnames: isSpanish ? 2 : 1));
    }

    /// <summary>NA and NULL are what R and databases write for nothing. They are surnames only in a list written in capitals.</summary>
    private static Func<string, Parsed<string>> NameParser(Column column)
    {
        var isInCapitals = column.CountCells(cell => cell.Any(char.IsLower)) * 2 < column.Length;
        return cell => cell is "NA" or "NULL" && !isInCapitals
            ? new(null, new CellProblem.NameTakenAsUnknown())
            : PlainValues.Name(cell);
    }

    private Column? SurnameColumn()
    {
        var parts = new[] { ColumnRole.SurnamePrefix, ColumnRole.Surname, ColumnRole.SecondSurname }
            .Select(cells.Find)
            .OfType<Column>()
            .ToList();
        var surname = cells.Find(ColumnRole.Surname);
        return surname is null || parts.Count == 1
            ? surname
            : cells.Combine(surname.Heading, index => MissingValue.IsInName(surname[index])
                ? ""
                : string.Join(' ', parts.Select(part => part[index]).Where(part => !MissingValue.IsInName(part))));
    }

    private FieldValues<string> Read(Field field, Column? own, Func<FullName, string?>? partOf, Func<string?, NameForm, string?> reduce)
    {
        if ((own ?? (partOf is null ? null : whole?.Column)) is not { } column)
        {
            return _ => null;
        }

        var parse = NameParser(column);
        return cells.Read(field, column, cell =>
        {
            var (name, problem) = parse(cell);
            var part = own is null && name is not null ? partOf!(whole!.Value.Split(name)) : name;
            return new Parsed<string>(reduce(part, cells.Request.Names), problem);
        });
    }
}
