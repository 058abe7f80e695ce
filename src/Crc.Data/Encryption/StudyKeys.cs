using System.Security.Cryptography;
using Crc.Data.Studies;
using Microsoft.AspNetCore.DataProtection;

namespace Crc.Data.Encryption;

/// <summary>Each study has its own key, stored wrapped by the key ring, which is kept outside the database.</summary>
internal sealed class StudyKeys(IDataProtectionProvider keyRing)
{
    public byte[] CreateWrappedKey(Guid studyId) => Wrapper(studyId).Protect(RandomNumberGenerator.GetBytes(StudyCipher.KeySize));

    public StudyCipher CipherFor(Study study) =>
        new(Wrapper(study.Id).Unprotect(study.WrappedKey ?? throw new InvalidOperationException("The study has no key.")));

    // The purpose is part of the stored format: with any other, existing keys would not unwrap.
    private IDataProtector Wrapper(Guid studyId) => keyRing.CreateProtector("Crc.StudyKey", studyId.ToString());
}
