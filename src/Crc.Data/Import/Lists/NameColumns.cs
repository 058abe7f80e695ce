using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>Gets forenames and surnames out of whichever columns hold them, reduced to what the study keeps.</summary>
internal sealed class NameColumns(ListCells cells)
{
    private const int NamesJudged = 1_000;

    private readonly (Column Column, FullName[] Names)? whole = FindWholeName(cells) is var (column, split)
        ? (column, [.. column.Values.Select(split)])
        : null;

    public FieldValues<string> Forenames() =>
        DropPlaceholders(Read(Field.Forename, cells.Find(ColumnRole.Forename), name => name.Forename, NameReduction.ReduceForename));

    public FieldValues<string> Surnames() =>
        DropPlaceholders(Read(Field.Surname, SurnameColumn(), name => name.Surname, NameReduction.ReduceSurname));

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

        var sample = names.Values.Take(NamesJudged).Where(name => name is not "").ToList();
        if (sample.Exists(FamilyNames.IsEastAsian))
        {
            cells.Notes.Add(new ReadingNote.UnspacedNamesSplit(names.Heading));
        }

        var custom = new NameCustom(
            surnameFirst,
            Surnames: CellText.Key(names.Heading).Contains("nombre", StringComparison.Ordinal) ? 2 : 1,
            IsVietnamese: sample.Count(name => FamilyNames.IsVietnamese(name.Split(' ')[0])) * 2 > sample.Count,
            FamilyNames.AreJapanese(sample));
        return (names, cell => FullName.Split(cell, custom));
    }

    /// <summary>A program that saves in a code page puts a mark for each letter that the code page lacks.</summary>
    private static bool HasLostLetters(string name) =>
        name.Contains('\uFFFD') || (name.IndexOf('?') is >= 0 and var mark && name.Length > 3 && mark + 1 < name.Length);

    /// <summary>NA and NULL are what R and databases write for nothing. They are surnames only in a list written in capitals.</summary>
    private static Func<string, Parsed<string>> NameParser(Column column)
    {
        var isInCapitals = column.CountCells(cell => cell.Any(char.IsLower)) * 2 < column.Length;
        return cell => cell is "NA" or "NULL" && !isInCapitals
            ? new(null, new CellProblem.NameTakenAsUnknown())
            : PlainValues.Name(cell);
    }

    /// <summary>Linkage knows John Doe by his whole name. Once that is cut down to J. D. it cannot, so the name goes here.</summary>
    private FieldValues<string> DropPlaceholders(FieldValues<string> names) =>
        cells.Request.Names != NameForm.Full && FindPlaceholders() is { } isPlaceholder
            ? row => names(row) is { } name && !isPlaceholder(row) ? name : null
            : names;

    /// <returns>Whether a row's name is a placeholder; null if the list has no whole names.</returns>
    private Func<int, bool>? FindPlaceholders()
    {
        if (cells.Find(ColumnRole.Forename) is { } forenames && cells.Find(ColumnRole.Surname) is { } surnames)
        {
            var suspects = forenames.Values.Concat(surnames.Values).Where(PlaceholderNames.MayBePart).ToHashSet();
            return row => (suspects.Contains(forenames[row]) || suspects.Contains(surnames[row]))
                && PlaceholderNames.IsWholeName(forenames[row], surnames[row]);
        }

        if (whole is not var (column, names))
        {
            return null;
        }

        var placeholders = column.Values.Where((_, value) => PlaceholderNames.IsWholeName(names[value].Forename, names[value].Surname))
            .ToHashSet();
        return row => placeholders.Contains(column[row]);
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
                ? surname[index]
                : string.Join(' ', parts.Select(part => part[index]).Where(part => !MissingValue.IsInName(part))));
    }

    private FieldValues<string> Read(Field field, Column? own, Func<FullName, string?>? partOf, Func<string?, NameForm, string?> reduce)
    {
        if ((own ?? (partOf is null ? null : whole?.Column)) is not { } column)
        {
            return _ => null;
        }

        if (column.Values.Any(HasLostLetters) && !cells.Notes.Contains(new ReadingNote.LettersLost(column.Heading)))
        {
            cells.Notes.Add(new ReadingNote.LettersLost(column.Heading));
        }

        var parse = NameParser(column);
        var meanings = column.Values.Select((cell, position) =>
        {
            var (name, problem) = parse(cell);
            var part = own is null && name is not null ? partOf!(whole!.Value.Names[position]) : name;
            return new Parsed<string>(reduce(part, cells.Request.Names), problem);
        });
        return cells.Read(field, column, meanings.ToArray());
    }
}
