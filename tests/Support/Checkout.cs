namespace Crc.Tests.Support;

/// <summary>Where the source is. Tests run from artifacts/bin/{project}/{configuration} within it.</summary>
internal static class Checkout
{
    private static readonly DirectoryInfo Output = new(AppContext.BaseDirectory);

    public static string Root => Output.Parent!.Parent!.Parent!.Parent!.FullName;

    public static string Configuration => Output.Name == "release" ? "Release" : "Debug";
}
