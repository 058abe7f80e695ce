using System.Text.Json;

namespace Crc.Analysis.Identifiers;

/// <summary>What each field is called.</summary>
internal static class FieldNames
{
    /// <summary>For JSON and the command line: dateOfBirth.</summary>
    public static string Key(this Field field) => JsonNamingPolicy.CamelCase.ConvertName(field.ToString());
}
