using System.Collections;
using System.Reflection;
using Crc.Analysis;
using Crc.Data.Storage;

namespace Crc.Portal.Tests.Wording;

/// <summary>Builds values of any type that a message may hold, varied enough to reach every arm of its wording.</summary>
internal static class Samples
{
    /// <summary>Up to this many, every combination of a record's members is built. Beyond it, they are varied one at a time.</summary>
    private const int MaxCombinations = 300;

    /// <summary>Deeper than this, a nested value has only one sample, so that a message that holds its own family ends.</summary>
    private const int MaxVariedDepth = 2;

    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public static IReadOnlyList<Type> Types { get; } = [.. typeof(Message).Assembly.GetTypes(), .. typeof(PortalDb).Assembly.GetTypes()];

    public static IEnumerable<Type> Concrete(Type family) => Types.Where(type => !type.IsAbstract && type.IsAssignableTo(family));

    public static List<object?> Create(Type type, int depth = 0) =>
        [.. Values(type, depth).Take(depth > MaxVariedDepth ? 1 : int.MaxValue)];

    private static IEnumerable<object?> Values(Type type, int depth) => type switch
    {
        _ when Nullable.GetUnderlyingType(type) is { } value => Create(value, depth).Append(null),
        { IsEnum: true } => Enum.GetValues(type).Cast<object>(),
        _ when type == typeof(string) => ["sample"],
        _ when type == typeof(bool) => [false, true],
        _ when type == typeof(char) => ['x'],
        _ when type == typeof(double) => [0.5],
        { IsPrimitive: true } => [Convert.ChangeType(2, type, null), Convert.ChangeType(1, type, null)],
        _ when type == typeof(Guid) => [Guid.AllBitsSet],
        _ when type == typeof(DateOnly) => [new DateOnly(2025, 3, 4)],
        _ when type == typeof(DateTime) => [new DateTime(2025, 3, 4, 5, 6, 0, DateTimeKind.Utc)],
        _ when type == typeof(TimeSpan) => [TimeSpan.FromHours(2)],
        _ when type.IsAssignableTo(typeof(IEnumerable)) => Collections(type, depth),
        { IsAbstract: true } => Concrete(type).OrderBy(member => MembersOf(member).Count).Select(member => Records(member, depth).First()),
        _ => Records(type, depth),
    };

    /// <summary>A list of two for each sample of the item, or a dictionary with one entry.</summary>
    private static IEnumerable<object?> Collections(Type type, int depth)
    {
        var arguments = type.IsArray ? [type.GetElementType()!] : type.GetGenericArguments();
        foreach (var item in Create(arguments[^1], depth))
        {
            if (arguments is [var key, _])
            {
                var entries = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(arguments))!;
                entries.Add(Create(key, depth)[0]!, item);
                yield return entries;
            }
            else
            {
                var items = Array.CreateInstance(arguments[0], 2);
                items.SetValue(item, 0);
                items.SetValue(item, 1);
                yield return type.IsInstanceOfType(items) ? items : Activator.CreateInstance(type, [items]);
            }
        }
    }

    private static IEnumerable<object?> Records(Type type, int depth)
    {
        var members = MembersOf(type);
        var choices = members.ConvertAll(member => ChoicesFor(member, depth + 1));
        var inputs = members.OfType<ParameterInfo>().Count();
        foreach (var values in Combine(choices))
        {
            var sample = ConstructorOf(type).Invoke(values[..inputs]);
            foreach (var (property, value) in members.OfType<PropertyInfo>().Zip(values[inputs..]))
            {
                property.SetValue(sample, value);
            }

            yield return sample;
        }
    }

    private static IEnumerable<object?[]> Combine(List<List<object?>> choices) =>
        choices.Aggregate(1.0, (count, values) => count * values.Count) <= MaxCombinations
            ? choices.Aggregate(
                (IEnumerable<object?[]>)[[]],
                (starts, values) => starts.SelectMany(start => values.Select(value => (object?[])[.. start, value])))
            : choices.SelectMany((values, varied) =>
                values.Select(value => choices.Select((usual, index) => index == varied ? value : usual[0]).ToArray()));

    private static List<object?> ChoicesFor(object member, int depth)
    {
        var context = new NullabilityInfoContext();
        var declared = member is ParameterInfo input ? context.Create(input) : context.Create((PropertyInfo)member);
        var values = Create(declared.Type, depth);
        return declared is { Type.IsValueType: false, ReadState: NullabilityState.Nullable } ? [.. values, null] : values;
    }

    /// <summary>The constructor's parameters, and then the properties that only an initialiser sets.</summary>
    private static List<object> MembersOf(Type type)
    {
        var inputs = ConstructorOf(type).GetParameters();
        var properties = type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.DeclaredOnly)
            .Where(property => property.SetMethod is { IsPublic: true })
            .Where(property => !inputs.Any(input => property.Name.Equals(input.Name, StringComparison.OrdinalIgnoreCase)));
        return [.. inputs, .. properties];
    }

    private static ConstructorInfo ConstructorOf(Type type) => type.GetConstructors(AnyInstance)
        .Where(constructor => constructor.GetParameters().All(input => input.ParameterType != type))
        .MaxBy(constructor => (constructor.IsPublic, constructor.GetParameters().Length))
        ?? throw new NotSupportedException($"A {type.Name} is not plain data.");
}
