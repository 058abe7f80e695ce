using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Linkage.Harmonising;

/// <summary>The identifiers on which two records must agree before the field under test is compared.</summary>
internal sealed class Anchor(Field[] fields)
{
    private static readonly Field[] NameFields = [Field.Forename, Field.Surname];

    /// <summary>The anchors to try in turn. The smaller ones serve when a second field is written differently too.</summary>
    public static IEnumerable<Anchor> FindAll(HashedList first, HashedList second, Field[] tested)
    {
        var shared = first.Fields.Intersect(second.Fields).ToArray();
        if (!tested.All(shared.Contains))
        {
            return [];
        }

        Field[][] choices = [shared, [.. NameFields, Field.DateOfBirth], [Field.SharedNumber], [Field.DateOfBirth]];
        return choices
            .Select(choice => shared.Intersect(choice).Except(tested).ToArray())
            .Where(IsTelling)
            .DistinctBy(choice => string.Join(',', choice))
            .Select(choice => new Anchor(choice));
    }

    /// <returns>A function from a record's index to its key, which is 0 if any of the anchor's fields is blank.</returns>
    public Func<int, ulong> KeysOf(HashedList list) => KeysOf(Array.ConvertAll(fields, field => list[field]));

    /// <summary>
    /// Keys of the list with one field disturbed, so that they agree with another list's only by chance. A shared number is taken never
    /// to agree by chance, and gives none.
    /// </summary>
    public IEnumerable<Func<int, ulong>> DecoysOf(HashedList list)
    {
        Func<int, ulong> Replace(Field replaced, uint[] values) =>
            KeysOf(Array.ConvertAll(fields, field => field == replaced ? values : list[field]));

        if (fields.Contains(Field.DateOfBirth))
        {
            // The first keeps any crowding on certain days, and the second suits lists of people who were all born in one year.
            yield return Replace(Field.DateOfBirth, MoveDates(list, day => day.AddYears(2)));
            yield return Replace(Field.DateOfBirth, MoveDates(list, day => day.AddDays(7)));
        }
        else if (!fields.Contains(Field.SharedNumber))
        {
            var keys = KeysOf(list);
            uint[] surnames = [.. list[Field.Surname].Where(surname => surname != 0)];
            Array.Sort(surnames);
            uint Draw(uint own, int index) => own == 0 ? 0 : surnames[HashedList.Mix(keys(index)) % (ulong)surnames.Length];
            yield return Replace(Field.Surname, [.. list[Field.Surname].Select(Draw)]);
        }
    }

    private static bool IsTelling(Field[] fields) =>
        fields.Contains(Field.DateOfBirth) || fields.Contains(Field.SharedNumber) || NameFields.All(fields.Contains);

    private static uint[] MoveDates(HashedList list, Func<WrittenDay, WrittenDay?> move) =>
        Array.ConvertAll(list[Field.DateOfBirth], date => date == 0 ? 0 : (uint)(move(WrittenDay.FromDigits((int)date))?.Digits ?? 0));

    private Func<int, ulong> KeysOf(uint[][] columns)
    {
        var isName = Array.ConvertAll(fields, NameFields.Contains);
        return index =>
        {
            var key = 0UL;
            var names = 0u;
            for (var column = 0; column < columns.Length; column++)
            {
                var value = columns[column][index];
                if (value == 0)
                {
                    return 0;
                }

                names += isName[column] ? value : 0;
                key = isName[column] ? key : HashedList.Mix(key + value);
            }

            return HashedList.Mix(key + names);
        };
    }
}
