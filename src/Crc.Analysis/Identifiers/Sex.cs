namespace Crc.Analysis.Identifiers;

internal enum Sex : byte
{
    Male,
    Female,
}
