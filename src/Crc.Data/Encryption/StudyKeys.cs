using System.Security.Cryptography;
using Crc.Data.Studies;
using Microsoft.AspNetCore.DataProtection;

namespace Crc.Data.Encryption;

/// <summary>Each study has its own key, stored wrapped by the key ring, which is kept outside the database.</summary>
internal sealed class StudyKeys(IDataProtectionProvider keyRing)
{
    public byte[] CreateWrappedKey(Guid studyId) =>
        keyRing.ForStudyKey(studyId).Protect(RandomNumberGenerator.GetBytes(StudyCipher.KeySize));

    public StudyCipher CipherFor(Study study) =>
        new(keyRing.ForStudyKey(study.Id).Unprotect(study.WrappedKey ?? throw new InvalidOperationException("The study has no key.")));
}
