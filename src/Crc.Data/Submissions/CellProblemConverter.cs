using System.Collections.Frozen;
using System.Text.Json;
using System.Text.Json.Serialization;
using Crc.Data.Import.Values;
using Crc.Data.Storage;

namespace Crc.Data.Submissions;

/// <summary>
/// Reads and writes the same JSON as <see cref="MessageConverter"/>, with a short cut for problems that have no members. A list may
/// have a problem in each of a million rows, and the general way builds a JSON document for every one.
/// </summary>
internal sealed class CellProblemConverter : JsonConverter<CellProblem>
{
    private static readonly JsonConverter<CellProblem> General =
        (JsonConverter<CellProblem>)new MessageConverter().CreateConverter(typeof(CellProblem), JsonSerializerOptions.Default);

    private static readonly FrozenDictionary<Type, string> Names = typeof(CellProblem).GetNestedTypes()
        .Where(type => type.GetConstructor(Type.EmptyTypes) is not null)
        .ToFrozenDictionary(type => type, MessageConverter.NameOf);

    private static readonly FrozenDictionary<string, CellProblem> Instances =
        Names.ToFrozenDictionary(named => named.Value, named => (CellProblem)Activator.CreateInstance(named.Key)!);

    private static ReadOnlySpan<byte> TypeMember => "$type"u8;

    public override CellProblem? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        // The reader is a struct, so a copy can look ahead without moving it.
        var ahead = reader;
        var startsWithType = ahead.TokenType == JsonTokenType.StartObject && ahead.Read() && ahead.ValueTextEquals(TypeMember);
        if (startsWithType && ahead.Read() && Instances.TryGetValue(ahead.GetString()!, out var problem))
        {
            reader.Skip();
            return problem;
        }

        return General.Read(ref reader, typeToConvert, options);
    }

    public override void Write(Utf8JsonWriter writer, CellProblem value, JsonSerializerOptions options)
    {
        if (!Names.TryGetValue(value.GetType(), out var name))
        {
            General.Write(writer, value, options);
            return;
        }

        writer.WriteStartObject();
        writer.WriteString(TypeMember, name);
        writer.WriteEndObject();
    }
}
