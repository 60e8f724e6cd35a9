using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace HyColor.Formats.Text;

/// <summary>
/// Any input file as bytes of text, with its line count, faults and warnings. It is unpacked and has no byte order
/// mark. Lines end in LF, CRLF or CR. <see cref="TextBytes.Decode(ReadOnlySpan{byte})"/> turns bytes into text.
/// </summary>
internal sealed class TextInput : IDisposable
{
    private const int HeadBytes = 1 << 16;

    private readonly ByteSource source;
    private byte[] buffer = new byte[HeadBytes];
    private int start;
    private int end;
    private bool sourceEnded;

    private TextInput(ByteSource source, CancellationToken cancellationToken)
    {
        this.source = source;
        Canceled = cancellationToken;
        try
        {
            while (Peek(3).SequenceEqual("\uFEFF"u8))
                Skip(3);
        }
        catch
        {
            source.Dispose();
            throw;
        }
    }

    public string Name => source.Name;

    /// <summary>The extension of the content in lower case: ".csv" for X.CSV.gz.</summary>
    public string Extension => Path.GetExtension(source.ContentName).ToLowerInvariant();

    /// <summary>The number of the line last read, from 1. Whoever reads by other means than lines keeps it.</summary>
    public long Line { get; set; }

    public IReadOnlyList<string> Warnings => source.Warnings;

    /// <inheritdoc cref="ByteSource.ShareRead"/>
    public double? ShareRead => source.ShareRead;

    public CancellationToken Canceled { get; }

    /// <summary>What the user said of the file.</summary>
    public LoadOptions Options { get; set; } = new();

    /// <inheritdoc cref="ByteSource.Workbook"/>
    public Stream? Workbook => source.Workbook;

    /// <summary>How the sheet that was chosen shows its values, or null for text.</summary>
    public Spelling? Spelling { get; set; }

    /// <summary>Opens a file, a pipe or a device.</summary>
    public static TextInput Open(
        string path, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        FileStream file;
        try
        {
            // Shared for writing too, because a spreadsheet on Windows keeps its file open.
            file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "There is no such file.",
                _ when Directory.Exists(path) => "This is a folder, not a file.",
                _ => $"The file cannot be opened. {error.Message}",
            };
            throw new InputException(path, null, cause, error);
        }

        return new(new ByteSource(file, ownsFile: true, path, progress, cancellationToken), cancellationToken);
    }

    /// <summary>Reads from a stream, which stays open.</summary>
    public static TextInput Open(
        Stream stream, string name, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new(new ByteSource(stream, ownsFile: false, name, progress, cancellationToken), cancellationToken);
    }

    /// <summary>What messages call a stream that came without a name.</summary>
    public static string NameOf(Stream stream) => stream is FileStream file ? file.Name : "stream";

    /// <summary>The error for a fault on the current line. The cause is in whole sentences.</summary>
    public InputException Fault(Message cause) => FaultAt(Line > 0 ? Line : null, cause);

    /// <summary>The error for a fault on another line, or with null for one of the whole file.</summary>
    public InputException FaultAt(long? line, Message cause) => new(Name, line, cause.ToString());

    public void Warn(Message warning) => source.Warnings.Add(warning.ToString());

    public void ForgetWarnings() => source.Warnings.Clear();

    /// <summary>The next bytes, without taking them: fewer only at the end. Valid until the next read.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        while (end - start < count && Fill())
            continue;
        return buffer.AsSpan(start, Math.Min(count, end - start));
    }

    /// <summary>Takes bytes that were peeked at.</summary>
    public void Skip(int count) => start += count;

    /// <summary>
    /// The next whole lines, without taking them: 64 KB of them, or more past long lines or comments.
    /// </summary>
    /// <param name="isAll">Whether the input ends with them.</param>
    public ReadOnlySpan<byte> PeekLines(out bool isAll)
    {
        const int MostBytes = 4 << 20;
        for (int size = HeadBytes; ; size *= 4)
        {
            ReadOnlySpan<byte> head = Peek(size);
            isAll = head.Length < size;
            if (isAll)
                return head;
            if (size >= MostBytes || HasEnoughLines(head))
                return TextBytes.WholeLines(head) is > 0 and int whole ? head[..whole] : head;
        }
    }

    /// <summary>The next byte without taking it, or -1 at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PeekByte() => start < end || Fill() ? buffer[start] : -1;

    /// <summary>Takes the next line, without its end. It is valid until the next read.</summary>
    public bool TryReadLine(out ReadOnlySpan<byte> line)
    {
        while (true)
        {
            ReadOnlySpan<byte> rest = buffer.AsSpan(start, end - start);
            line = TextBytes.TakeLine(ref rest);

            // With nothing after it, the line may go on, or its CR may have an LF to come.
            if (!rest.IsEmpty || sourceEnded)
            {
                if (start == end)
                    return false;
                start = end - rest.Length;
                Line++;
                return true;
            }

            if (end - start >= InputLimits.LineBytes)
                throw LineTooLong(Line + 1);
            Fill();
        }
    }

    /// <summary>Takes lines until the one with this number is next.</summary>
    public void SkipToLine(long line)
    {
        while (Line + 1 < line && TryReadLine(out _))
            continue;
    }

    /// <summary>Takes as many whole lines as fit, without counting them.</summary>
    /// <returns>The bytes taken: 0 at the end, or when the next line is longer than the target.</returns>
    public int ReadLines(Span<byte> target)
    {
        int buffered = Math.Min(end - start, target.Length);
        int count = Read(target);
        if (count < target.Length)
            return count;

        int whole = TextBytes.WholeLines(target);
        if (buffered < count)
        {
            // The bytes came straight from the source, so the buffer is free for the unfinished line.
            if (buffer.Length < count - whole)
                buffer = new byte[target.Length];
            target[whole..].CopyTo(buffer);
            start = 0;
            end = count - whole;
        }
        else
        {
            start -= count - whole;
        }

        return whole;
    }

    /// <summary>Takes bytes until the target is full or the input ends.</summary>
    public int Read(Span<byte> target)
    {
        int count = Math.Min(end - start, target.Length);
        buffer.AsSpan(start, count).CopyTo(target);
        start += count;
        return count < target.Length ? count + ReadSource(target[count..]) : count;
    }

    /// <summary>Takes the rest, as valid UTF-8.</summary>
    public byte[] ReadToEnd()
    {
        var all = new MemoryStream();
        new ForwardStream(Read).CopyTo(all);
        byte[] bytes = all.ToArray();
        return Utf8.IsValid(bytes) ? bytes : Encoding.UTF8.GetBytes(TextBytes.Decode(bytes));
    }

    public InputException LineTooLong(long line) =>
        FaultAt(line, $"A line or a quoted text is longer than the limit of {InputLimits.LineBytes >> 20} MB.");

    /// <summary>Reads what a reader left, so that damage anywhere in a compressed file is found.</summary>
    public void Finish()
    {
        do
            start = end;
        while (Fill());
        source.ReportEnd();
    }

    public void Dispose() => source.Dispose();

    /// <summary>Whether enough lines are data, and no comments, to tell a format by.</summary>
    private static bool HasEnoughLines(ReadOnlySpan<byte> head)
    {
        int wanted = 64;
        while (wanted > 0 && !head.IsEmpty)
        {
            ReadOnlySpan<byte> line = TextBytes.TakeLine(ref head);
            wanted -= TextBytes.IsBlankOrComment(line) || line.StartsWith("c "u8) ? 0 : 1;
        }

        return wanted == 0;
    }

    private bool Fill()
    {
        if (sourceEnded)
            return false;
        byte[] target = end - start == buffer.Length ? new byte[2 * buffer.Length] : buffer;
        buffer.AsSpan(start, end - start).CopyTo(target);
        buffer = target;
        end -= start;
        start = 0;
        int count = ReadSource(buffer.AsSpan(end));
        end += count;
        return count > 0;
    }

    private int ReadSource(Span<byte> target)
    {
        int count = sourceEnded ? 0 : source.Read(target);
        sourceEnded = count < target.Length;
        return count;
    }
}
