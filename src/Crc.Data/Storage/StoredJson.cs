using System.Text.Json;
using System.Text.Json.Serialization;
using Crc.Analysis;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Storage;

/// <summary>Immutable values that are kept whole, as JSON text. Their property and enum names are part of the stored format.</summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(), new MessageConverter() },
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(string json) =>
        JsonSerializer.Deserialize<T>(json, Options) ?? throw new JsonException($"A stored {typeof(T).Name} is null.");

    /// <summary>To change such a property, assign a new value: changes inside the old one are not noticed.</summary>
    public static PropertyBuilder<T> AsJson<T>(this PropertyBuilder<T> property) =>
        property.HasConversion(value => Write(value), json => Read<T>(json), new ValueComparer<T>(favorStructuralComparisons: false));

    /// <summary>For a column in which format 1 stored a plain English sentence, and later formats store a typed message as JSON.</summary>
    public static PropertyBuilder<T> AsMessage<T>(this PropertyBuilder<T> property)
        where T : Message =>
        property.HasConversion(
            message => message is IVerbatim ? ((IVerbatim)message).Text : Write(message),
            stored => MessageConverter.IsTyped(stored) ? Read<T>(stored) : MessageConverter.CreateVerbatim<T>(stored),
            new ValueComparer<T>(favorStructuralComparisons: false));
}
