using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace HyColor.Formats.Writers;

/// <summary>Buffered UTF-8 output that formats numbers in place, so that a row of numbers allocates nothing.</summary>
internal sealed class Utf8Writer(Stream stream)
{
    private const int LongestNumber = 20;

    private readonly byte[] buffer = new byte[1 << 16];
    private int used;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Utf8Writer Write(char ascii)
    {
        Reserve(1);
        buffer[used++] = (byte)ascii;
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Utf8Writer Write(long number)
    {
        Reserve(LongestNumber);
        Utf8Formatter.TryFormat(number, buffer.AsSpan(used), out int length);
        used += length;
        return this;
    }

    public Utf8Writer Write(string text)
    {
        int most = Encoding.UTF8.GetMaxByteCount(text.Length);
        Reserve(most);
        if (most > buffer.Length)
            stream.Write(Encoding.UTF8.GetBytes(text));
        else
            used += Encoding.UTF8.GetBytes(text, buffer.AsSpan(used));
        return this;
    }

    public void Flush()
    {
        stream.Write(buffer, 0, used);
        used = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int bytes)
    {
        if (bytes > buffer.Length - used)
            Flush();
    }
}
