using Crc.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Crc.Portal.Tests.Source;

/// <summary>A file of the product's C# or Razor, for tests of how it is written.</summary>
/// <param name="Name">Its path within src, such as Crc.Portal/Program.cs.</param>
internal sealed record SourceFile(string Name, string Text)
{
    private static readonly string Folder = Path.Combine(Checkout.Root, "src");

    public static IReadOnlyList<SourceFile> All { get; } =
    [
        .. from path in Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
           where Path.GetExtension(path) is ".cs" or ".cshtml"
           select new SourceFile(Path.GetRelativePath(Folder, path).Replace('\\', '/'), File.ReadAllText(path)),
    ];

    public bool IsView => Name.EndsWith(".cshtml", StringComparison.Ordinal);

    /// <summary>Of a C# file. Roslyn does not read Razor.</summary>
    public SyntaxNode Syntax => field ??= CSharpSyntaxTree.ParseText(Text).GetRoot();

    public static IEnumerable<SourceFile> In(string folder) =>
        All.Where(file => file.Name.StartsWith($"{folder}/", StringComparison.Ordinal));

    public string PlaceOf(int position) => $"{Name}:{Text.AsSpan(0, position).Count('\n') + 1}";
}
