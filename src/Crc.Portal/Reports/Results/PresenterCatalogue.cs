using System.Collections.Frozen;
using System.Diagnostics;

namespace Crc.Portal.Reports.Results;

/// <summary>
/// Finds the presenter of a value: the subclass of <typeparamref name="TPresenter"/> whose constructor takes the value's type. So a new
/// presenter needs no registration.
/// </summary>
internal static class PresenterCatalogue<TPresenter>
    where TPresenter : class
{
    private static readonly FrozenDictionary<Type, Type> ByValueType = typeof(TPresenter).Assembly.GetTypes()
        .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(TPresenter)))
        .ToFrozenDictionary(type => type.GetConstructors().Single().GetParameters().Single().ParameterType);

    public static TPresenter Create(object value) => ByValueType.TryGetValue(value.GetType(), out var presenter)
        ? (TPresenter)Activator.CreateInstance(presenter, value)!
        : throw new UnreachableException($"{value.GetType().Name} has no presenter.");
}
