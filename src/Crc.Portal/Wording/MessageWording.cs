using System.Collections.Frozen;
using System.Diagnostics;
using Crc.Analysis;

namespace Crc.Portal.Wording;

/// <summary>Puts one family of messages into words. Every subclass is found by reflection, so it needs no registration.</summary>
internal abstract class MessageWording<TFamily> : IMessageWording
    where TFamily : Message
{
    Type IMessageWording.Family => typeof(TFamily);

    string IMessageWording.Word(Message message) => Word((TFamily)message);

    /// <summary>For the last arm of a switch. A test words every message, so this is never thrown in a release.</summary>
    protected static UnreachableException Unworded(object value) => new($"{value} has no wording.");

    protected abstract string Word(TFamily message);
}

internal interface IMessageWording
{
    Type Family { get; }

    string Word(Message message);
}

internal static class MessageWordings
{
    private static readonly FrozenDictionary<Type, IMessageWording> ByFamily = typeof(IMessageWording).Assembly.GetTypes()
        .Where(type => type is { IsClass: true, IsAbstract: false } && type.IsAssignableTo(typeof(IMessageWording)))
        .Select(type => (IMessageWording)Activator.CreateInstance(type)!)
        .ToFrozenDictionary(wording => wording.Family);

    /// <summary>The message in the current language.</summary>
    public static string InWords(this Message message) =>
        message is IVerbatim verbatim ? verbatim.Text : FindWording(message.GetType()).Word(message);

    private static IMessageWording FindWording(Type type) =>
        ByFamily.GetValueOrDefault(type) ?? FindWording(type.BaseType ?? throw new UnreachableException("A family has no wording."));
}
