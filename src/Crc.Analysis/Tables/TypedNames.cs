namespace Crc.Analysis.Tables;

internal static class TypedNames
{
    /// <summary>The index of a name that somebody typed. Case and accents decide only between names that differ in nothing else.</summary>
    public static int? Find(this IReadOnlyList<string> names, string typed)
    {
        var exact = names.ToList().IndexOf(typed.Trim());
        var index = exact >= 0 ? exact : names.ToList().FindIndex(name => Spelling.AreSame(name, typed));
        return index < 0 ? null : index;
    }
}
