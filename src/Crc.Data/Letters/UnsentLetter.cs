using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Letters;

/// <summary>What an administrator is told of a letter. Its subject would name a study, which is none of their business.</summary>
internal enum LetterKind
{
    StudyNotice,
    Reminder,
    Invitation,
    PasswordReset,
    AccountChange,
}

/// <summary>A letter that the mail server did not take for one person. It is deleted when it goes.</summary>
internal sealed class UnsentLetter
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required string Recipient { get; init; }

    public required LetterKind Kind { get; init; }

    /// <summary>The subject and the body, encrypted by the key ring. Null once the letter is given up.</summary>
    public required byte[]? SealedText { get; set; }

    /// <summary>The hash of the token in its one-time link, if it has one. The letter lapses with the link.</summary>
    public string? TokenHash { get; init; }

    public required DateTime CreatedAt { get; init; }

    public required DateTime NextAttemptAt { get; set; }

    public int Attempts { get; set; } = 1;

    /// <summary>Of the latest attempt.</summary>
    public required MailFailure Failure { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<UnsentLetter>
    {
        public void Configure(EntityTypeBuilder<UnsentLetter> letter) => letter.Property(row => row.Failure).AsJson();
    }
}
