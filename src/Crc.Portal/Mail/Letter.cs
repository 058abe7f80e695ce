using Crc.Data.Letters;

namespace Crc.Portal.Mail;

/// <summary>A plain-text e-mail. It must never hold anything from a list.</summary>
/// <param name="Write">Called once for each language that the recipients read, with that language current.</param>
internal sealed record Letter(LetterKind Kind, IReadOnlyList<string> To, Func<LetterText> Write)
{
    /// <summary>The token in its one-time link, if it has one. The letter is not tried again once the link has stopped working.</summary>
    public string? Token { get; init; }

    /// <summary>False where the sender is told to deliver it by hand, so that it would otherwise arrive twice.</summary>
    public bool IsRetried { get; init; } = true;
}

internal sealed record LetterText(string Subject, string Body);
