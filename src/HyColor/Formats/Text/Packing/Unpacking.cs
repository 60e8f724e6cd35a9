using System.IO.Compression;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;
using SharpCompress.Compressors.ZStandard;

namespace HyColor.Formats.Text;

/// <summary>Opens compressed files. Each kind has its own method, so its assembly loads on use.</summary>
internal static class Unpacking
{
    /// <summary>Enough for the magic bytes of tar, which come last.</summary>
    public const int MagicBytes = 262;

    /// <summary>The way to open a file that starts with these bytes, or null if it is not packed.</summary>
    public static Func<Stream, ByteSource, Stream>? For(ReadOnlySpan<byte> magic) => magic switch
    {
        [0x1F, 0x8B, ..] => Gzip,
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', 0x31, 0x41, ..] => Bzip2,
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', 0x17, 0x72, ..] => Bzip2,
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => Xz,
        [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => Zstandard,
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => Archives.Zip,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Archives.OldWorkbook,
        { Length: MagicBytes } when magic.EndsWith("ustar"u8) && magic.Contains((byte)0) => Archives.Tar,
        _ => null,
    };

    /// <summary>A file's name without the extension of its compression.</summary>
    public static string ContentName(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".gz" or ".gzip" or ".bz2" or ".xz" or ".zst" or ".zstd"
            ? Path.ChangeExtension(name, null)
            : name;

    /// <remarks>
    /// The framework takes a cut-off gzip file for a whole one. So one zero byte is appended: a decoder that has
    /// finished leaves it alone as padding, and one that has not comes back for more.
    /// </remarks>
    private static Stream Gzip(Stream packed, ByteSource source)
    {
        bool padded = false;
        var watched = new ForwardStream(target =>
        {
            if (padded)
                throw new EndOfStreamException();
            int count = packed.Read(target);
            if (count > 0)
                return count;
            target[0] = 0;
            padded = true;
            return 1;
        });
        return Decompressed(new GZipStream(watched, CompressionMode.Decompress), source);
    }

    private static Stream Bzip2(Stream packed, ByteSource source) => Decompressed(
        BZip2Stream.Create(
            Buffered(packed), SharpCompress.Compressors.CompressionMode.Decompress, decompressConcatenated: true),
        source);

    /// <remarks>The decoder stops after one stream, but a file may hold several, with zero bytes between.</remarks>
    private static Stream Xz(Stream packed, ByteSource source)
    {
        BufferedStream rest = Buffered(packed);
        XZStream? current = null;
        return Decompressed(new ForwardStream(Read), source);

        int Read(Span<byte> target)
        {
            while (true)
            {
                if (current?.Read(target) is > 0 and int count)
                    return count;
                int next;
                do
                    next = rest.ReadByte();
                while (next == 0);
                current?.Dispose();
                current = next < 0 ? null : new XZStream(ForwardStream.Rejoin(new[] { (byte)next }, rest));
                if (current is null)
                    return 0;
            }
        }
    }

    private static Stream Zstandard(Stream packed, ByteSource source) =>
        Decompressed(new DecompressionStream(Buffered(packed)), source);

    /// <summary>For decoders that read byte by byte, and that close what they read from.</summary>
    private static BufferedStream Buffered(Stream packed) => new(new ForwardStream(packed.Read), 1 << 16);

    private static Stream Decompressed(Stream stream, ByteSource source)
    {
        source.ContentName = ContentName(source.ContentName);
        return source.Own(stream);
    }
}
