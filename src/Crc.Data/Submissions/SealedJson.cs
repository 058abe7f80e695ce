using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Crc.Analysis.Identifiers;
using Crc.Data.Encryption;
using Crc.Data.Storage;

namespace Crc.Data.Submissions;

/// <summary>Values that hold identifiers, kept as encrypted JSON. Their property and enum names are part of the stored format.</summary>
internal static class SealedJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(), new CellProblemConverter(), new MessageConverter() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { LeaveOutEmptyCollections } },
    };

    public static byte[] Encode<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    public static byte[] SealJson<T>(this StudyCipher cipher, T value, Guid owner) => cipher.Seal(Encode(value), owner);

    public static T OpenJson<T>(this StudyCipher cipher, byte[] sealedValue, Guid owner) =>
        JsonSerializer.Deserialize<T>(cipher.Open(sealedValue, owner), Options)
        ?? throw new JsonException($"A sealed {typeof(T).Name} is null.");

    /// <summary>Most records have no codes or categories, and would each be read back with two empty collections of their own.</summary>
    private static void LeaveOutEmptyCollections(JsonTypeInfo type)
    {
        foreach (var property in type.Type == typeof(PersonRecord) ? type.Properties : [])
        {
            if (property.PropertyType.IsInterface)
            {
                property.ShouldSerialize = (_, value) => value is not ICollection { Count: 0 };
            }
        }
    }
}
