using System.CommandLine;

namespace Crc.Portal.Commands;

/// <summary>Short ways to declare an option. A shape is how the help shows the option's value.</summary>
internal static class OptionKinds
{
    public static Option<bool> Flag(string name, string help) => new(name) { Description = help };

    public static Option<string> One(string name, string shape, string help) => new(name) { HelpName = shape, Description = help };

    public static Option<string[]> Many(string name, string shape, string help) => new(name) { HelpName = shape, Description = help };

    public static Option<TNumber?> Whole<TNumber>(string name, string help)
        where TNumber : struct => new(name) { HelpName = "N", Description = help };
}
