namespace HyColor.Formats.Text;

/// <summary>
/// The cells of one row of a table, filled line by line: RFC 4180 with any separator, and cells trimmed.
/// With <see cref="Blanks"/> as the separator, any run of blanks separates and quotes end on their line.
/// </summary>
internal sealed class CsvRow(TextInput input, byte separator)
{
    public const byte Blanks = (byte)' ';

    private const byte Quote = CsvQuotes.Quote;

    private readonly List<int> ends = [];
    private byte[] text = new byte[256];
    private int used;

    public byte Separator => separator;

    /// <summary>The number of cells, without empty ones at the end.</summary>
    public int Count => ends.Count;

    /// <summary>The line on which the row starts.</summary>
    public long Line { get; private set; }

    /// <summary>Whether a quoted cell goes on in the next line.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>A cell. Past the last one, cells are empty.</summary>
    public ReadOnlySpan<byte> this[int column] => column < ends.Count
        ? TextBytes.Trim(text.AsSpan()[(column == 0 ? 0 : ends[column - 1])..ends[column]])
        : [];

    /// <summary>A cell as a string.</summary>
    public string Text(int column) => TextBytes.Decode(this[column]).Trim();

    /// <summary>Moves to the next row of the input that is not empty.</summary>
    public bool Read(bool skipComments = false)
    {
        while (input.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (!(skipComments && IsComment(line)) && Add(line))
                return true;
        }

        RequireClosed();
        return false;
    }

    /// <summary>
    /// Whether the next line is a comment. In a table, "#tag,other" is a row and "# tag, other" is not.
    /// </summary>
    public bool IsComment(ReadOnlySpan<byte> line) => !IsOpen && TextBytes.IsComment(line)
        && (separator == Blanks || !line.Contains(separator)
            || TextBytes.TrimStart(line)[1..] is [Blanks or (byte)'#' or (byte)'%', ..]);

    /// <summary>
    /// Whether a comment has the separator, and so may be a row whose first name starts with its mark.
    /// </summary>
    public bool MayBeRow(ReadOnlySpan<byte> comment) => separator != Blanks && comment.Contains(separator);

    /// <summary>The length of the brackets that open the text and end a word, as in "(0, 1) (0, 2)"; or 0.</summary>
    public static int BracketLength(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'(' or (byte)'{', ..])
            return 0;
        for (int i = 0, open = 0; i < Math.Min(text.Length, InputLimits.NameLength); i++)
        {
            open += text[i] is (byte)'(' or (byte)'{' ? 1 : text[i] is (byte)')' or (byte)'}' ? -1 : 0;
            if (open == 0)
                return text[(i + 1)..] is [] or [<= Blanks, ..] && text[..i].ContainsAny(",:"u8) ? i + 1 : 0;
        }

        return 0;
    }

    /// <summary>Adds a line, and tells whether that completes a row that is not empty.</summary>
    public bool Add(ReadOnlySpan<byte> line)
    {
        if (line.Contains((byte)0))
            throw input.Fault("The file holds zero bytes, as a damaged or unfinished copy does.");
        if (IsOpen)
        {
            Append("\n"u8);
        }
        else
        {
            used = 0;
            Line = input.Line;
            ends.Clear();

            // Excel's hint at the separator, and the fences around a table that was pasted from Markdown.
            bool isHint = line.Length == 5 && TextBytes.Is(line[..4], "sep=");
            if (isHint || (line.StartsWith("```"u8) && !line.Contains(separator)))
                return false;
        }

        if (separator == Blanks)
            SplitAtBlanks(line);
        else
            SplitAtSeparator(line);
        while (!IsOpen && ends.Count > 0 && this[ends.Count - 1].IsEmpty)
            ends.RemoveAt(ends.Count - 1);
        return !IsOpen && ends.Count > 0;
    }

    /// <summary>Refuses an input that ends inside quotes.</summary>
    public void RequireClosed()
    {
        if (IsOpen)
            throw NeverClosed();
    }

    private InputException NeverClosed() =>
        input.FaultAt(Line, "A quote in this row is never closed. Close it, or double it if it is text.");

    private void SplitAtSeparator(ReadOnlySpan<byte> line)
    {
        while (true)
        {
            bool spansLines = IsOpen;
            if (!IsOpen && line.TrimStart((byte)' ') is [Quote, .. var quoted])
            {
                IsOpen = true;
                line = quoted;
            }

            if (IsOpen && !TakeQuoted(ref line))
                return;
            int length = line.IndexOf(separator);
            ReadOnlySpan<byte> unquoted = length < 0 ? line : line[..length];

            // Two stray quotes would swallow all rows between them.
            if (spansLines && !TextBytes.Trim(unquoted).IsEmpty)
                throw NeverClosed();
            Append(unquoted);
            EndCell();
            if (length < 0)
                return;
            line = line[(length + 1)..];
        }
    }

    /// <summary>Takes text up to the closing quote, and tells whether the line has one.</summary>
    private bool TakeQuoted(ref ReadOnlySpan<byte> line)
    {
        int end = CsvQuotes.FindEnd(line), start = used;
        IsOpen = end < 0;
        ReadOnlySpan<byte> quoted = IsOpen ? line : line[..end];
        Append(quoted);
        used = start + CsvQuotes.Copy(quoted, text.AsSpan(start));
        line = line[(end + 1)..];
        return !IsOpen;
    }

    private void SplitAtBlanks(ReadOnlySpan<byte> line)
    {
        while (!(line = TextBytes.TrimStart(line)).IsEmpty)
        {
            int length = line[0] == Quote ? CsvQuotes.FindEnd(line[1..]) : -1;
            if (length >= 0 && line[(length + 2)..] is [] or [<= Blanks, ..])
            {
                line = line[1..];
                TakeQuoted(ref line);
            }
            else if (BracketLength(line) is > 0 and int bracketed)
            {
                Append(line[..bracketed]);
                line = line[bracketed..];
            }
            else
            {
                ReadOnlySpan<byte> word = TextBytes.TakeWord(ref line);
                if (word is [(byte)'#' or (byte)'%'])
                    return;
                Append(word);
            }

            EndCell();
        }
    }

    private void EndCell()
    {
        if (ends.Count == InputLimits.Columns)
            throw input.Fault($"The row has more than the limit of {InputLimits.Columns} cells.");
        ends.Add(used);
    }

    private void Append(ReadOnlySpan<byte> part)
    {
        if (used + part.Length > InputLimits.LineBytes)
            throw input.LineTooLong(Line);
        if (used + part.Length > text.Length)
            Array.Resize(ref text, Math.Max(2 * text.Length, used + part.Length));
        part.CopyTo(text.AsSpan(used));
        used += part.Length;
    }
}
