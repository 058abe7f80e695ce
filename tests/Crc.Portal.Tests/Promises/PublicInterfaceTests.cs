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
    public async Task Every_released_command_and_flag_is_still_there() => AssertKept("commands.txt", await PublicInterface.CommandsAsync());

    [Fact]
    public async Task Every_released_JSON_member_is_still_there() => AssertKept("json.txt", await PublicInterface.JsonMembersAsync());

    private static void AssertKept(string file, IEnumerable<string> present)
    {
        var released = File.ReadAllLines(Path.Combine(Checkout.Root, "tests", "Crc.Portal.Tests", "Promises", "0.1.0", file));

        Assert.NotEmpty(released);
        Violations.AssertNone("These were released, and are gone", released.Except(present));
    }
}
