using System.Text;
using System.Text.Unicode;
using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>
/// The characters of an XML file. Editors change a file's encoding and leave its declaration, so what is valid
/// UTF-8 is read as that, and the declared code page applies to the rest.
/// </summary>
internal sealed class XmlText : TextReader
{
    private readonly TextInput input;
    private readonly Decoder legacy;
    private bool isLegacy;
    private long sinceNode;

    public XmlText(TextInput input)
    {
        this.input = input;

        // The parser allows nothing before the declaration.
        SkippedLines = input.SkipBlanks();
        legacy = (DeclaredCodePage(input.Peek(200)) ?? TextBytes.Windows1252).GetDecoder();
    }

    public long SkippedLines { get; }

    /// <summary>Restarts the count that keeps one tag or text from filling the memory.</summary>
    public void StartNode() => sinceNode = 0;

    public override int Read(char[] buffer, int index, int count)
    {
        ReadOnlySpan<byte> bytes = input.Peek(count + 3);
        Span<char> target = buffer.AsSpan(index, count);
        int read = 0, written = 0;
        if (!isLegacy)
            Utf8.ToUtf16(bytes, target, out read, out written, replaceInvalidSequences: false);
        if (written == 0 && !bytes.IsEmpty)
        {
            // A single-byte code page can take just this byte. Others cannot find their way back to UTF-8.
            legacy.Convert(isLegacy ? bytes : bytes[..1], target, flush: false, out read, out written, out _);
            isLegacy |= written == 0;
        }

        input.Skip(read);
        sinceNode += read;
        if (sinceNode > InputLimits.LineBytes)
            throw input.LineTooLong(Math.Max(1, input.Line));
        return written == 0 && read > 0 ? Read(buffer, index, count) : written;
    }

    private static Encoding? DeclaredCodePage(ReadOnlySpan<byte> head) =>
        head.StartsWith("<?xml"u8) && TextBytes.Decode(head).Split("?>")[0].Split("encoding") is [_, var rest]
        && rest.Split('"', '\'') is [_, var name, ..]
            ? CodePagesEncodingProvider.Instance.GetEncoding(name)
            : null;
}
