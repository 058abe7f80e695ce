namespace Crc.Analysis.Identifiers;

/// <summary>A person's sex, as a list records it.</summary>
public enum Sex : byte
{
    /// <summary>A man or boy.</summary>
    Male,

    /// <summary>A woman or girl.</summary>
    Female,
}
