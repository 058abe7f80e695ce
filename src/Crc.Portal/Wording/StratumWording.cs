using Crc.Analysis.Tables;

namespace Crc.Portal.Wording;

/// <summary>
/// A linked study's standard variables and levels have English names, which are stored, exported and typed in formulas. A reader sees
/// them translated. Any other name is the user's own, and is shown as it is.
/// </summary>
internal static class StratumWording
{
    public static string NameVariable(string variable) => variable switch
    {
        "sex" => T("sex"),
        AgeBand.Variable => T("age"),
        "area" => T("area"),
        _ => variable,
    };

    public static string NameLevel(string level) => level switch
    {
        "female" => T("female"),
        "male" => T("male"),
        _ => level,
    };

    /// <summary>"sex and age".</summary>
    public static string ListVariables(IEnumerable<string> variables) => Format.List(variables.Select(NameVariable));

    /// <summary>"female or male".</summary>
    public static string ListLevels(IEnumerable<string> levels) => Format.Alternatives(levels.Select(NameLevel));
}
