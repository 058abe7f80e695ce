using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>What the user has said about a list. The rest is worked out from the file, or asked.</summary>
internal sealed record ListChoices
{
    public FileChoices File { get; init; } = new();

    /// <summary>By heading. A heading that the file does not have is passed over.</summary>
    public Dictionary<string, ColumnUse> Columns { get; init; } = [];

    public Dictionary<Field, DateOrder> DateOrders { get; init; } = [];

    /// <summary>Null for a code that means neither sex.</summary>
    public Dictionary<string, Sex?> SexCodes { get; init; } = [];
}
