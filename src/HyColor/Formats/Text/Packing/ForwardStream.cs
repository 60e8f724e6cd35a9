namespace HyColor.Formats.Text;

/// <summary>A stream that can only be read, from start to end, through a function.</summary>
internal sealed class ForwardStream(Func<Span<byte>, int> read) : Stream
{
    private long position;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => position;
        set => throw new NotSupportedException();
    }

    /// <summary>Gives bytes that were already taken from a stream, and then the rest of it.</summary>
    /// <remarks>Every read is filled, which the xz decoder relies on.</remarks>
    public static ForwardStream Rejoin(ReadOnlyMemory<byte> taken, Stream rest) => new(target =>
    {
        int count = Math.Min(taken.Length, target.Length);
        taken.Span[..count].CopyTo(target);
        taken = taken[count..];
        return count + rest.ReadAtLeast(target[count..], target.Length - count, throwOnEndOfStream: false);
    });

    public override int Read(Span<byte> buffer)
    {
        int count = buffer.IsEmpty ? 0 : read(buffer);
        position += count;
        return count;
    }

    public override int ReadByte()
    {
        byte value = 0;
        return Read(new Span<byte>(ref value)) == 0 ? -1 : value;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
