using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Crc.Analysis;
using Crc.Analysis.Methods;
using Crc.Data.Storage;

namespace Crc.Portal.Tests.Wording;

/// <summary>The messages that can end up in the database, worked out from its columns.</summary>
internal static class StoredMessages
{
    public static IReadOnlyList<Type> Types { get; } = [.. Reach(Roots()).Where(IsMessage)];

    /// <summary>A line for each stored message, method and result, and for each record and enum within one, with its names.</summary>
    public static IEnumerable<string> DescribeFormat() => Reach([.. Types, typeof(EstimationMethod), typeof(MethodResult)])
        .Where(type => !type.IsAbstract && !type.IsAssignableTo(typeof(IVerbatim)))
        .Select(type => string.Join(' ', NamesIn(type).Order(StringComparer.Ordinal).Prepend($"{MessageConverter.NameOf(type)}:")))
        .Order(StringComparer.Ordinal);

    private static bool IsMessage(Type type) => !type.IsAbstract && type.IsSubclassOf(typeof(Message));

    private static IEnumerable<string> NamesIn(Type type) => type.IsEnum
        ? Enum.GetNames(type).Select(name => type.GetField(name)!.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name ?? name)
        : StoredProperties(type).Select(property =>
            property.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? JsonNamingPolicy.CamelCase.ConvertName(property.Name));

    /// <summary>Sealed JSON is bytes to the database, so a family that is kept there is known by its verbatim record.</summary>
    private static List<Type> Roots()
    {
        using var db = new SqliteDb.ForMigrations().CreateDbContext([]);
        var columns = db.Model.GetEntityTypes().SelectMany(table => table.GetProperties()).Select(column => column.ClrType);
        return [.. columns, .. Samples.Concrete(typeof(IVerbatim)).Select(verbatim => verbatim.BaseType!)];
    }

    private static List<Type> Reach(IEnumerable<Type> roots)
    {
        var reached = roots.Distinct().ToList();
        for (var index = 0; index < reached.Count; index++)
        {
            reached.AddRange([.. PartsOf(reached[index]).Except(reached)]);
        }

        return reached.FindAll(Samples.Types.Contains);
    }

    private static IEnumerable<Type> PartsOf(Type type) => type switch
    {
        { IsArray: true } => [type.GetElementType()!],
        _ when !Samples.Types.Contains(type) => type.GetGenericArguments(),
        { IsAbstract: true } => Samples.Concrete(type),
        _ => StoredProperties(type).Select(property => property.PropertyType),
    };

    private static IEnumerable<PropertyInfo> StoredProperties(Type type) => type.GetProperties(BindingFlags.Instance | BindingFlags.Public)
        .Where(property => property.GetCustomAttribute<JsonIgnoreAttribute>() is not { Condition: JsonIgnoreCondition.Always });
}
