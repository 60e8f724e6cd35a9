using System.Text;

namespace HyColor.Formats.Text;

/// <summary>
/// The content of a file: unpacked, and in UTF-8 if it was in UTF-16 or UTF-32. It reports progress, obeys
/// cancellation and turns every failure of the layers below into an <see cref="InputException"/>.
/// </summary>
internal sealed class ByteSource(
    Stream file, bool ownsFile, string name, IProgress<double>? progress, CancellationToken cancellationToken)
    : IDisposable
{
    private const double ProgressStep = 0.01;

    private readonly List<IDisposable> layers = ownsFile ? [file] : [];
    private readonly long firstPosition = file.CanSeek ? file.Position : 0;
    private readonly long length = file.CanSeek ? file.Length : 0;
    private Stream? content;
    private bool isPacked;
    private double reported;

    public string Name { get; } = name;

    /// <summary>
    /// The name of the content once it is being read: x.csv for x.csv.gz, or the entry of an archive.
    /// </summary>
    public string ContentName { get; set; } = name;

    /// <summary>The whole file if it is a workbook, which then has no text.</summary>
    public Stream? Workbook { get; set; }

    public List<string> Warnings { get; } = [];

    /// <summary>How much of the file has been read, from 0 to 1, or null where its length is unknown.</summary>
    public double? ShareRead { get; private set; }

    /// <summary>Fills the target, unless the content ends first.</summary>
    public int Read(Span<byte> target)
    {
        cancellationToken.ThrowIfCancellationRequested();
        int count;
        try
        {
            content ??= Unwrap();
            count = content.ReadAtLeast(target, target.Length, throwOnEndOfStream: false);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && !isPacked)
        {
            throw new InputException(Name, null, $"The file cannot be read. {error.Message}", error);
        }
        catch (Exception error)
            when (isPacked && error is not (InputException or OperationCanceledException or OutOfMemoryException))
        {
            // Decompressors throw all kinds of exceptions on damaged data.
            throw new InputException(
                Name, null, "The compressed data is damaged or cut short. Copy or download the file again.", error);
        }

        if (length > 0)
            ShareRead = Math.Min(1, (double)(file.Position - firstPosition) / Math.Max(1, length - firstPosition));
        if (ShareRead >= reported + ProgressStep)
        {
            reported = ShareRead.Value;
            progress?.Report(reported);
        }

        return count;
    }

    public void ReportEnd() => progress?.Report(1);

    /// <summary>Has a layer disposed with this source.</summary>
    public T Own<T>(T layer)
        where T : IDisposable
    {
        layers.Add(layer);
        return layer;
    }

    public void Dispose()
    {
        for (int i = layers.Count - 1; i >= 0; i--)
            layers[i].Dispose();
    }

    /// <summary>
    /// The encoding, by its byte order mark or else by the zero bytes of ASCII; null for single bytes.
    /// </summary>
    private static Encoding? WideEncoding(ReadOnlySpan<byte> magic) => magic switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private Stream Unwrap()
    {
        Stream stream = file;
        for (int depth = 0; depth <= InputLimits.Wrappings; depth++)
        {
            byte[] magic = new byte[Unpacking.MagicBytes];
            int count = stream.ReadAtLeast(magic, magic.Length, throwOnEndOfStream: false);
            if (stream == file && file.CanSeek && firstPosition == 0 && file.Length > 0)
                file.Position = 0;
            else
                stream = ForwardStream.Rejoin(magic.AsMemory(0, count), stream);

            if (Unpacking.For(magic.AsSpan(0, count)) is not { } unpack)
            {
                return WideEncoding(magic.AsSpan(0, count)) is { } wide
                    ? Own(Encoding.CreateTranscodingStream(stream, wide, Encoding.UTF8, leaveOpen: true))
                    : stream;
            }

            isPacked = true;
            stream = unpack(stream, this);
        }

        throw new InputException(Name, null, "The file is packed too many times over. Unpack it first.");
    }
}
