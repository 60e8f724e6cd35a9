using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HyColor.Formats.Text;

/// <summary>
/// Splits a chunk's lines into trimmed cells, with the quotes of RFC 4180 taken off. As in simdjson, one pass marks the
/// bytes that matter, and a second walks the marks. These are not plain rows, and are left to the reader: lines that
/// are empty, start with # or %, hold a zero byte or say "sep=", and quotes that stay open or have text after them.
/// </summary>
/// <param name="capacity">The most bytes in a chunk.</param>
/// <param name="separator">What stands between cells. A space stands for any run of blanks.</param>
/// <param name="columns">The columns to keep, or null for all.</param>
/// <param name="useVectors">See <see cref="Digits.AreWorthIt"/>.</param>
internal sealed class CellScanner(int capacity, byte separator, int[]? columns, bool useVectors)
{
    private const byte Quote = CsvQuotes.Quote;
    private const int Padding = Digits.Window;

    // The chunk, padding, the cells whose doubled quotes were made single, and padding again.
    private readonly byte[] text = GC.AllocateUninitializedArray<byte>(2 * (capacity + Padding));
    private readonly int[] marks = GC.AllocateUninitializedArray<int>(capacity + Padding);
    private readonly Cell[] chosen = new Cell[columns?.Length ?? 0];
    private ScannedLine[] lines = new ScannedLine[16];
    private Cell[] cells = new Cell[16];
    private int chunkLength;
    private int lineCount;
    private int cellCount;
    private int unquotedEnd;

    public Span<byte> Room => text.AsSpan(0, capacity);

    /// <summary>What cells point into. At least 16 bytes follow each.</summary>
    public ReadOnlySpan<byte> Text => text;

    /// <summary>The lines, and one more that is no row and tells where the last one ends.</summary>
    public ReadOnlySpan<ScannedLine> Lines => lines.AsSpan(0, lineCount + 1);

    public ReadOnlySpan<Cell> Cells => cells.AsSpan(0, cellCount);

    /// <summary>The first line from this one on that is not a plain row.</summary>
    public int EndOfRows(int line)
    {
        while (lines[line].Width > 0)
            line++;
        return line;
    }

    public ReadOnlySpan<byte> TextOf(int line) => Text[lines[line].Start..lines[line + 1].Start].TrimEnd("\r\n"u8);

    /// <summary>Scans the first bytes of <see cref="Room"/>, which are whole lines.</summary>
    public void Scan(int length)
    {
        text[length] = (byte)'\n';
        chunkLength = length;
        if (useVectors)
            MarkByVectors(length + 1);
        else
            MarkPlainly(length + 1);
        lineCount = 0;
        cellCount = 0;
        unquotedEnd = capacity + Padding;
        for (int start = 0, mark = 0; start < length;)
        {
            int firstCell = cellCount;
            bool isRow = !IsSpecial(start)
                && (separator == ' ' ? SplitAtBlanks(start, ref mark) : SplitAtSeparator(start, ref mark));
            lines[lineCount++] = new(start, firstCell, FinishRow(firstCell, isRow));
            if (lineCount == lines.Length)
                Array.Resize(ref lines, 2 * lineCount);
            while (!IsLineEnd(text[marks[mark]]))
                mark++;
            start = marks[mark++] + 1;
            if (text[start - 1] == '\r' && text[start] == '\n')
                start = marks[mark++] + 1;
        }

        lines[lineCount] = new(length, cellCount, 0);
    }

    private static bool IsLineEnd(byte c) => c is (byte)'\n' or (byte)'\r';

    /// <summary>Bytes below this are marked: all blanks where they separate, or else up to CR.</summary>
    private byte MarkedBelow => separator == ' ' ? (byte)(' ' + 1) : (byte)('\r' + 1);

    private void MarkPlainly(int length)
    {
        for (int at = 0, count = 0; at < length; at++)
        {
            if (text[at] < MarkedBelow || text[at] == separator || text[at] == Quote)
                marks[count++] = at;
        }
    }

    /// <summary>It may mark some bytes past the end too, which the walk never reaches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MarkByVectors(int length)
    {
        Vector128<byte> low = Vector128.Create(MarkedBelow), between = Vector128.Create(separator);
        for (int at = 0, count = 0; at < length; at += Digits.Window)
        {
            for (uint mask = Half(at) | Half(at + 16) << 16; mask != 0; mask &= mask - 1)
                marks[count++] = at + BitOperations.TrailingZeroCount(mask);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        uint Half(int at)
        {
            var bytes = Vector128.Create(text, at);
            return (Vector128.LessThan(bytes, low) | Vector128.Equals(bytes, between)
                | Vector128.Equals(bytes, Vector128.Create(Quote))).ExtractMostSignificantBits();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSpecial(int start)
    {
        int first = start;
        while (text[first] <= ' ' && !IsLineEnd(text[first]))
            first++;
        return text[first] is (byte)'#' or (byte)'%'
            || text[start + 3] == '=' && TextBytes.Is(text.AsSpan(start, 3), "sep");
    }

    /// <summary>Adds a line's cells, and stops at the mark of its end; or at an earlier one, with false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SplitAtSeparator(int start, ref int mark)
    {
        for (; ; mark++)
        {
            int at = marks[mark];
            byte c = text[at];
            if (c == separator || IsLineEnd(c))
            {
                AddTrimmed(start, at);
            }
            else if (c == Quote && (at == start || !Text[start..at].ContainsAnyExcept((byte)' ')))
            {
                if (!TakeQuoted(ref mark))
                    return false;
                at = marks[mark];
            }
            else if (c == 0)
            {
                return false;
            }
            else
            {
                continue;
            }

            if (IsLineEnd(text[at]))
                return true;
            start = at + 1;
        }
    }

    /// <summary>Goes from the mark of an opening quote to that of the separator or line end after the cell.</summary>
    private bool TakeQuoted(ref int mark)
    {
        int start = marks[mark] + 1, opening = mark;
        int end = start + CsvQuotes.FindEnd(Text[start..(chunkLength + 1)]);
        if (end < start)
            return false;
        for (mark++; marks[mark] < end; mark++)
        {
            if (text[marks[mark]] == 0 || IsLineEnd(text[marks[mark]]))
                return false;
        }

        if (text[end + 1] != separator && !IsLineEnd(text[end + 1]))
            return false;

        // Only a cell with marks in it may have doubled quotes.
        if (mark > opening + 1)
        {
            end = unquotedEnd + CsvQuotes.Copy(Text[start..end], text.AsSpan(unquotedEnd));
            start = unquotedEnd;
            unquotedEnd = end;
        }

        AddTrimmed(start, end);
        mark++;
        return true;
    }

    /// <summary>
    /// As <see cref="SplitAtSeparator"/>. Quotes, open brackets and a lone # or % are left to the reader.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SplitAtBlanks(int start, ref int mark)
    {
        for (; ; mark++)
        {
            int at = marks[mark];
            byte c = text[at];
            if (c is 0 or Quote || at == start + 1 && text[start] is (byte)'#' or (byte)'%')
                return false;
            if (text[start] is (byte)'(' or (byte)'{' && text[at - 1] is (byte)',' or (byte)':')
                return false;
            if (at > start)
                Add(new(start, at - start));
            if (IsLineEnd(c))
                return true;
            start = at + 1;
        }
    }

    /// <summary>Keeps the wanted cells of a line, and gives its width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FinishRow(int firstCell, bool isRow)
    {
        while (cellCount > firstCell && (!isRow || cells[cellCount - 1].Length == 0))
            cellCount--;
        int width = cellCount - firstCell;
        if (columns is null || width == 0)
            return width;

        for (int i = 0; i < chosen.Length; i++)
            chosen[i] = columns[i] < width ? cells[firstCell + columns[i]] : default;
        cellCount = firstCell;
        foreach (Cell cell in chosen)
            Add(cell);
        return width;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddTrimmed(int start, int end)
    {
        while (start < end && text[start] <= ' ')
            start++;
        while (start < end && text[end - 1] <= ' ')
            end--;
        Add(new(start, end - start));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Cell cell)
    {
        if (cellCount == cells.Length)
            Array.Resize(ref cells, 2 * cellCount);
        cells[cellCount++] = cell;
    }
}
