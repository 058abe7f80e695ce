using System.Text.RegularExpressions;
using Crc.Analysis;
using Crc.Data.Storage;
using Crc.Portal.Tests.Localization;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Wording;

public sealed class EveryMessageTests
{
    private const string RenewVariable = "CRC_TEST_RENEW_MESSAGES";

    private static readonly List<Type> Messages = [.. Samples.Concrete(typeof(Message))];

    // In the pseudo-language a type's name, an enum's name and a phrase that was not translated all show as plain letters.
    [Fact]
    public void Every_message_is_put_into_words_by_the_localiser()
    {
        using var language = PseudoLanguage.Create().Use();

        Check("These messages are not fully worded", Messages, message => message.InWords() switch
        {
            var words when string.IsNullOrWhiteSpace(words) => "It has no words.",
            var words when Regex.IsMatch(UsersData.Remove(words), "[{}]|[A-Za-z]{2}") => words,
            _ => null,
        });
    }

    [Fact]
    public void Every_stored_message_is_read_back_whole() => Check("These messages change in storage", StoredMessages.Types, message =>
    {
        if (message is IVerbatim)
        {
            return null;
        }

        var json = StoredJson.Write(message);
        var read = StoredJson.Read<Message>(json);
        return read.GetType() == message.GetType() && StoredJson.Write(read) == json && read.InWords() == message.InWords() ? null : json;
    });

    [Fact]
    public void Stored_messages_keep_their_names_and_members()
    {
        var file = Path.Combine(Checkout.Root, "tests", "Crc.Portal.Tests", "Wording", "stored-messages.txt");
        var present = StoredMessages.DescribeFormat().ToList();
        if (Environment.GetEnvironmentVariable(RenewVariable) == "true")
        {
            File.WriteAllLines(file, present);
        }

        var listed = File.ReadAllLines(file);

        Violations.AssertNone("Databases hold these names, which are gone", Names(listed).Except(Names(present)));
        Violations.AssertNone($"These are new. Run the test with {RenewVariable}=true to list them", Names(present).Except(Names(listed)));

        static IEnumerable<string> Names(IEnumerable<string> lines) =>
            from line in lines
            let names = line.Split(' ')
            from member in names.Skip(1).Prepend("")
            select names[0] + member;
    }

    /// <param name="findFault">Gives null if nothing is wrong with the message.</param>
    private static void Check(string rule, IReadOnlyList<Type> types, Func<Message, string?> findFault)
    {
        Assert.NotEmpty(types);
        Violations.AssertNone(
            rule,
            from type in types
            let fault = FirstFault(type, findFault)
            where fault is not null
            select $"{MessageConverter.NameOf(type)}: {fault}");
    }

    private static string? FirstFault(Type type, Func<Message, string?> findFault)
    {
        try
        {
            return Samples.Create(type).Cast<Message>().Select(findFault).FirstOrDefault(fault => fault is not null);
        }
        catch (Exception failure)
        {
            return $"{failure.GetBaseException().GetType().Name}: {failure.GetBaseException().Message}";
        }
    }
}
