using System.Text.Json;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Data.Studies;

namespace Crc.Data.Tests.Storage;

public sealed class MessageConverterTests
{
    [Fact]
    public void A_message_is_stored_as_its_name_and_its_members()
    {
        const string Stored = """{"$type":"InvitationEvent.Issued","invitee":{"email":"ann@example.org","role":"Analyst"}}""";
        AuditDetail issued = new InvitationEvent.Issued(new Invitee("ann@example.org", StudyRole.Analyst));

        Assert.Equal(Stored, StoredJson.Write(issued));
        Assert.Equal(issued, StoredJson.Read<AuditDetail>(Stored));
        Assert.True(MessageConverter.IsTyped(Stored));
    }

    [Fact]
    public void Typed_messages_and_old_sentences_survive_side_by_side()
    {
        AuditDetail[] details =
        [
            new AccountEvent.SignedIn(),
            new AuditDetail.Verbatim("Signed in."),
            new AccountEvent.SignInRefused("ann@example.org", Credential.Code, IsLocked: true),
        ];

        var read = StoredJson.Read<AuditDetail[]>(StoredJson.Write(details));

        Assert.Equal(details, read);
        Assert.Equal("account.locked", read[2].Action);
    }

    [Fact]
    public void A_sentence_from_format_1_is_read_and_written_as_it_was()
    {
        var read = StoredJson.Read<AuditDetail>("\"Signed in.\"");

        Assert.Equal(new AuditDetail.Verbatim("Signed in."), read);
        Assert.Equal("\"Signed in.\"", StoredJson.Write(read));
        Assert.False(MessageConverter.IsTyped("{Police} was added."));
    }

    [Theory]
    [InlineData("""{"$type":"AccountEvent.FromALaterVersion"}""")]
    [InlineData("""{"$type":"InvitationRefusal.AlreadyUsed"}""")]
    [InlineData("""{"$type":null}""")]
    [InlineData("""{"email":"ann@example.org"}""")]
    [InlineData("\"A family that was never stored as a sentence.\"")]
    [InlineData("7")]
    public void What_is_not_a_message_of_the_family_is_a_fault_in_the_JSON(string stored) =>
        Assert.Throws<JsonException>(() => StoredJson.Read<AccountEvent>(stored));
}
