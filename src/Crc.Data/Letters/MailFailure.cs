using Crc.Analysis;

namespace Crc.Data.Letters;

/// <summary>Why the mail server did not take a letter. A reply is the server's own words, without any link that it quoted.</summary>
internal abstract record MailFailure : Message
{
    public sealed record Unreachable : MailFailure;

    public sealed record TimedOut : MailFailure;

    public sealed record NoEncryption : MailFailure;

    public sealed record HandshakeFailed : MailFailure;

    public sealed record CertificateForAnotherName : MailFailure;

    public sealed record CertificateExpired : MailFailure;

    public sealed record CertificateUntrusted : MailFailure;

    public sealed record CertificateRevoked : MailFailure;

    public sealed record SignInRefused : MailFailure;

    /// <summary>The server will never take mail for this address, so trying again would not help.</summary>
    public sealed record AddressRefused(string Reply) : MailFailure;

    public sealed record LetterRefused(string Reply) : MailFailure;

    public sealed record BrokenOff : MailFailure;
}
