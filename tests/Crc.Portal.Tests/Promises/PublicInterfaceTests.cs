using Crc.Portal.Tests.Commands;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Promises;

/// <summary>
/// The files in 0.1.0 are what <see cref="PublicInterface"/> gave for that release, and are never made again. A later version may add
/// to them, but may take nothing away.
/// </summary>
public sealed class PublicInterfaceTests(Portals portals)
{
    [Fact]
    public async Task Every_released_route_and_form_field_is_still_there() =>
        AssertKept("routes.txt", PublicInterface.Routes(await portals.OnAsync(Database.Sqlite)));

    [Fact]
    public async Task Every_released_command_and_flag_is_still_there()
    {
        var present = await PublicInterface.CommandsAsync();
        foreach (var line in Released("commands.txt").Except(present).ToList())
        {
            if (line.Split(' ') is [var verb, var flag, var value] && await IsAcceptedAsync(verb, flag, value))
            {
                present.Add(line);
            }
        }

        AssertKept("commands.txt", present);
    }

    [Fact]
    public async Task Every_released_JSON_member_is_still_there() => AssertKept("json.txt", await PublicInterface.JsonMembersAsync());

    /// <summary>An old name for a value may leave the help. It works if it gets as far as the file, and a wrong one does not.</summary>
    private static async Task<bool> IsAcceptedAsync(string verb, string flag, string value)
    {
        var without = await CommandRun.OfAsync(verb, "missing.csv");
        return await CommandRun.OfAsync(verb, "missing.csv", flag, value) == without
            && await CommandRun.OfAsync(verb, "missing.csv", flag, "wrong") != without;
    }

    private static string[] Released(string file) =>
        File.ReadAllLines(Path.Combine(Checkout.Root, "tests", "Crc.Portal.Tests", "Promises", "0.1.0", file));

    private static void AssertKept(string file, IEnumerable<string> present)
    {
        var released = Released(file);

        Assert.NotEmpty(released);
        Violations.AssertNone("These were released, and are gone", released.Except(present));
    }
}
