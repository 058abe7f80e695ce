using Crc.Analysis.Tables;

namespace Crc.Analysis.Linkage.Histories;

/// <summary>Orders histories by what they say. Linkage finds people in order of surname, and that order must not outlive it.</summary>
internal static class HistoryOrder
{
    public static Comparer<CaptureHistory> People { get; } = Comparer<CaptureHistory>.Create(Compare);

    public static Comparer<Contact> Contacts { get; } = Comparer<Contact>.Create(Compare);

    private static int Compare(CaptureHistory first, CaptureHistory second)
    {
        var order = first.Contacts.Count - second.Contacts.Count;
        for (var index = 0; order == 0 && index < first.Contacts.Count; index++)
        {
            order = Compare(first.Contacts[index], second.Contacts[index]);
        }

        order = order != 0 ? order : Nullable.Compare((int?)first.Sex, (int?)second.Sex);
        order = order != 0 ? order : Nullable.Compare(first.Age, second.Age);
        order = order != 0 ? order : string.CompareOrdinal(first.Area, second.Area);
        return order != 0 ? order : string.CompareOrdinal(CategoriesOf(first), CategoriesOf(second));
    }

    private static int Compare(Contact first, Contact second)
    {
        var order = first.Agency - second.Agency;
        order = order != 0 ? order : Nullable.Compare(first.Month, second.Month);
        return order != 0 ? order : string.CompareOrdinal(first.RecordType, second.RecordType);
    }

    private static string CategoriesOf(CaptureHistory person) => person.Categories.Count == 0 ? "" : string.Concat(person.Categories);
}
