namespace Crc.Data.Import.Files;

/// <summary>Counts the bytes that are read, and comes to an end when more than an allowance is taken without its being renewed.</summary>
internal sealed class MeteredStream(Stream source, int allowance) : Stream
{
    private long position;
    private long renewedAt;

    public bool IsExhausted => position - renewedAt > allowance;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => position;
        set => throw new NotSupportedException();
    }

    public void RenewAllowance() => renewedAt = IsExhausted ? renewedAt : position;

    public override int Read(byte[] buffer, int offset, int count)
    {
        var read = IsExhausted ? 0 : source.Read(buffer, offset, count);
        position += read;
        return read;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }
}
