using System.Collections.Concurrent;
using System.Diagnostics;
using Crc.Analysis;

namespace Crc.Portal.Wording;

/// <summary>Puts one family of messages into words. It is found by its name, which is the family's with "Wording" after it.</summary>
internal abstract class MessageWording<TFamily> : IMessageWording
    where TFamily : Message
{
    string IMessageWording.Word(Message message) => Word((TFamily)message);

    /// <summary>For the last arm of a switch. A test words every message, so this is never thrown in a release.</summary>
    protected static UnreachableException Unworded(object value) => new($"{value} has no wording.");

    protected abstract string Word(TFamily message);
}

internal interface IMessageWording
{
    string Word(Message message);
}

internal static class MessageWordings
{
    /// <summary>Looking in these is much quicker than loading every type of the assembly, for which a short command would wait.</summary>
    private static readonly string[] Folders =
    [
        "", "Accounts.", "Analyses.", "Audit.", "Backup.", "Closing.", "Encryption.", "Estimation.", "Import.", "Inclusion.", "Jobs.",
        "Letters.", "Linkage.", "Planning.", "Regression.", "Reports.", "Storage.", "Studies.", "Submissions.",
    ];

    private static readonly ConcurrentDictionary<Type, IMessageWording> ByType = [];

    /// <summary>The message in the current language.</summary>
    public static string InWords(this Message message) =>
        message is IVerbatim verbatim ? verbatim.Text : ByType.GetOrAdd(message.GetType(), FindWording).Word(message);

    private static IMessageWording FindWording(Type type)
    {
        var wording = Folders
            .Select(folder => typeof(IMessageWording).Assembly.GetType($"{typeof(IMessageWording).Namespace}.{folder}{type.Name}Wording"))
            .FirstOrDefault(named => named?.BaseType?.GenericTypeArguments is [var family] && family == type);
        return wording is null
            ? FindWording(type.BaseType ?? throw new UnreachableException("A family has no wording."))
            : (IMessageWording)Activator.CreateInstance(wording)!;
    }
}
