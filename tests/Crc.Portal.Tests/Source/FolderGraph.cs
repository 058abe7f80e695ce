using System.Reflection;
using System.Text.RegularExpressions;

namespace Crc.Portal.Tests.Source;

/// <summary>One top-level folder of a project uses another.</summary>
/// <param name="Example">A type or file of the first in which it does.</param>
internal sealed record FolderUse(string User, string Used, string Example);

internal static class FolderGraph
{
    public static List<FolderUse> Read(Assembly assembly)
    {
        var project = assembly.GetName().Name!;
        var compiled =
            from type in CompiledCode.ReadTypes(assembly)
            let user = type.Namespace == CompiledCode.ViewNamespace ? type.Name.Split('_')[0] : FolderOf(type.Namespace, project)
            from used in CompiledCode.NamespacesUsedBy(type)
            select new FolderUse(user, FolderOf(used, project), type.Name);

        // The compiler copies a constant to where it is used, so only the source shows where that came from.
        var written =
            from file in SourceFile.In(project)
            where file.Name.Split('/').Length > 2
            from import in Regex.Matches(file.Text, @"^@?using (?:static |\w+ = )?([\w.]+)", RegexOptions.Multiline)
            select new FolderUse(file.Name.Split('/')[1], FolderOf(import.Groups[1].Value, project), Path.GetFileName(file.Name));

        var uses = compiled.Concat(written).Where(use => use.User != "" && use.Used != "" && use.User != use.Used);
        return [.. uses.DistinctBy(use => (use.User, use.Used))];
    }

    /// <summary>The uses that lie on a circle: those whose used folder leads back to its user.</summary>
    public static IEnumerable<FolderUse> FindCircular(List<FolderUse> uses) => uses.Where(use => Reach(uses, use.Used).Contains(use.User));

    private static List<string> Reach(List<FolderUse> uses, string start)
    {
        List<string> reached = [start];
        for (var index = 0; index < reached.Count; index++)
        {
            reached.AddRange([.. uses.Where(use => use.User == reached[index]).Select(use => use.Used).Except(reached)]);
        }

        return reached;
    }

    /// <returns>Empty for the project's root, and for other projects.</returns>
    private static string FolderOf(string name, string project) => Regex.Match(name, $@"^{Regex.Escape(project)}\.(\w+)").Groups[1].Value;
}
