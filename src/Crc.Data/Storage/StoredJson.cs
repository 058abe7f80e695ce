using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Crc.Analysis;
using Crc.Analysis.Fitting;
using Crc.Analysis.Methods;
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
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { NameDerivedTypes } },
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(string json) =>
        JsonSerializer.Deserialize<T>(json, Options) ?? throw new JsonException($"A stored {typeof(T).Name} is null.");

    public static T Read<T>(JsonNode json) =>
        json.Deserialize<T>(Options) ?? throw new JsonException($"A stored {typeof(T).Name} is null.");

    public static JsonNode? ToNode<T>(T value) => JsonSerializer.SerializeToNode(value, Options);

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

    /// <summary>Stores each method, result and selection under the name of its type, so that a new one needs no registration.</summary>
    private static void NameDerivedTypes(JsonTypeInfo info)
    {
        Type[] roots = [typeof(EstimationMethod), typeof(MethodResult), typeof(ModelSelection)];
        if (!info.Type.IsAbstract || !roots.Any(info.Type.IsAssignableTo))
        {
            return;
        }

        info.PolymorphismOptions = new();
        foreach (var type in info.Type.Assembly.GetTypes().Where(type => !type.IsAbstract && type.IsSubclassOf(info.Type)))
        {
            info.PolymorphismOptions.DerivedTypes.Add(new(type, type.Name));
        }
    }
}
