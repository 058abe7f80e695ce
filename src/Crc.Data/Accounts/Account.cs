using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Identity;

namespace Crc.Data.Accounts;

/// <summary>Someone who can sign in. What they may do in a study depends on their membership of it, not on the account.</summary>
internal sealed class Account : IdentityUser<Guid>
{
    public required string Name { get; set; }

    /// <summary>Manages accounts. This gives no access to any study.</summary>
    public bool IsAdministrator { get; set; }

    public bool MayCreateStudies { get; set; }

    /// <summary>Accounts are disabled and never deleted, because the audit trail refers to them.</summary>
    public bool IsDisabled { get; set; }

    /// <summary>The tag of the language that the person chose, or null while it follows their browser.</summary>
    [MaxLength(16)]
    public string? Language { get; set; }

    /// <summary>An account that was made through an identity provider has none, until its owner adds one.</summary>
    public bool HasPassword => PasswordHash is not null;
}
