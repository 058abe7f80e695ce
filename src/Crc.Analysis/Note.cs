namespace Crc.Analysis;

/// <summary>Says how an analysis's table was made, or what its models were made to assume.</summary>
internal abstract record Note : Message
{
    public sealed record Verbatim(string Text) : Note, IVerbatim;
}
