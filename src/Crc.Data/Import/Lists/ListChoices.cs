using System.Text.Json.Serialization;
using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>What the user has said about a list. The rest is worked out from the file, or asked.</summary>
internal sealed record ListChoices
{
    /// <summary>The form for typing asks for Gregorian dates, whatever script the names are in.</summary>
    public static ListChoices ForTypedRecords => new ListChoices().WithDatesIn(DateSystem.Gregorian);

    public FileChoices File { get; init; } = new();

    /// <summary>By heading. A heading that the file does not have is passed over.</summary>
    public Dictionary<string, ColumnUse> Columns { get; init; } = [];

    public Dictionary<Field, DateOrder> DateOrders { get; init; } = [];

    public Dictionary<Field, DateSystem> DateSystems { get; init; } = [];

    public bool? IncludesHiddenRows { get; init; }

    /// <summary>The study's rules for which the user has said that the file has no column.</summary>
    public IReadOnlyList<StudyRule> RulesWithoutColumn { get; init; } = [];

    /// <summary>Null for a code that means neither sex.</summary>
    public Dictionary<string, Sex?> SexCodes { get; init; } = [];

    /// <summary>Whether a question about the rows or their values has been answered.</summary>
    [JsonIgnore]
    public bool HasAnswers =>
        DateOrders.Count + DateSystems.Count + SexCodes.Count + RulesWithoutColumn.Count > 0 || IncludesHiddenRows is not null;

    public ListChoices WithDatesIn(DateSystem system) =>
        this with { DateSystems = new() { [Field.DateOfBirth] = system, [Field.EventDate] = system } };
}
