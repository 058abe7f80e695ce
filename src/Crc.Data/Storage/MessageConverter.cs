using System.Collections.Frozen;
using System.Text.Json;
using System.Text.Json.Serialization;
using Crc.Analysis;

namespace Crc.Data.Storage;

/// <summary>
/// Stores a message as its members, after a <c>$type</c> such as <c>Warning.PoorFit</c>. A bare string is a sentence from format 1,
/// and is read as the family's <see cref="IVerbatim"/> record.
/// </summary>
internal sealed class MessageConverter : JsonConverterFactory
{
    private const string TypeMember = "$type";

    private static readonly FrozenDictionary<string, Type> TypesByName = new[] { typeof(Message), typeof(MessageConverter) }
        .SelectMany(type => type.Assembly.GetTypes())
        .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(Message)))
        .ToFrozenDictionary(NameOf);

    /// <summary>The name under which a message is stored. It has no namespace, so a family can move to another folder.</summary>
    public static string NameOf(Type message) => message.DeclaringType is { } family ? $"{NameOf(family)}.{message.Name}" : message.Name;

    /// <summary>Whether a column's text is a typed message, as opposed to a sentence from format 1.</summary>
    public static bool IsTyped(string stored) => stored.StartsWith($$"""{"{{TypeMember}}":""", StringComparison.Ordinal);

    public static TFamily CreateVerbatim<TFamily>(string text)
        where TFamily : Message =>
        typeof(TFamily).GetNestedType("Verbatim") is { } verbatim
            ? (TFamily)Activator.CreateInstance(verbatim, text)!
            : throw new JsonException($"A {typeof(TFamily).Name} was never stored as a sentence.");

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAbstract && typeToConvert.IsAssignableTo(typeof(Message));

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(FamilyConverter<>).MakeGenericType(typeToConvert))!;

    private static string? FindName(JsonElement stored) =>
        stored.ValueKind == JsonValueKind.Object && stored.TryGetProperty(TypeMember, out var name) ? name.ToString() : null;

    private sealed class FamilyConverter<TFamily> : JsonConverter<TFamily>
        where TFamily : Message
    {
        public override TFamily Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType == JsonTokenType.String)
            {
                return CreateVerbatim<TFamily>(reader.GetString()!);
            }

            var stored = JsonElement.ParseValue(ref reader);
            var name = FindName(stored) ?? throw new JsonException($"A stored {typeof(TFamily).Name} has no {TypeMember}.");
            return TypesByName.TryGetValue(name, out var type) && type.IsAssignableTo(typeof(TFamily))
                ? (TFamily)stored.Deserialize(type, options)!
                : throw new JsonException($"This version knows no {typeof(TFamily).Name} with the name {name}.");
        }

        public override void Write(Utf8JsonWriter writer, TFamily value, JsonSerializerOptions options)
        {
            if (value is IVerbatim verbatim)
            {
                writer.WriteStringValue(verbatim.Text);
                return;
            }

            writer.WriteStartObject();
            writer.WriteString(TypeMember, NameOf(value.GetType()));
            foreach (var member in JsonSerializer.SerializeToElement(value, value.GetType(), options).EnumerateObject())
            {
                member.WriteTo(writer);
            }

            writer.WriteEndObject();
        }
    }
}
