using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>The rows of CSV or spaced text, for graphs and side files alike.</summary>
internal sealed class TextTable : CellReader
{
    private const int BlockRows = 4096;

    private readonly Table table;
    private readonly CsvRow row;
    private long doubtfulComment;

    private TextTable(TextInput input, byte separator)
        : base(input, separator, columns: null)
    {
        table = new(new(Cells), separator) { StartsWithQuote = input.PeekByte() == '"' };
        row = new(input, separator);
    }

    protected override bool TakesRows => !row.IsOpen;

    /// <summary>The first rows, without taking them from the input. In a small file they are all.</summary>
    public static Table Peek(TextInput input, byte separator)
    {
        var reader = new TextTable(input, separator);
        ReadOnlySpan<byte> head = input.PeekLines(out bool isAll);
        long lineBefore = input.Line;
        while (!head.IsEmpty)
        {
            input.Line++;
            reader.ReadLine(TextBytes.TakeLine(ref head));
        }

        input.Line = lineBefore;
        return reader.Finish(isAll);
    }

    /// <summary>Takes all rows.</summary>
    public static Table Read(TextInput input, byte separator)
    {
        var reader = new TextTable(input, separator);
        reader.ReadAllLines();
        return reader.Finish(isWhole: true);
    }

    /// <summary>
    /// Takes the next few thousand rows, since a coloring has one for each of millions of vertices. No line is dropped
    /// as a comment, as any text may be an item's name.
    /// </summary>
    public static Table ReadBlock(CsvRow row)
    {
        var block = new Table(new(new()), row.Separator);
        while (block.RowCount < BlockRows && row.Read())
            Add(row, block);
        return block;
    }

    /// <summary>Warns of a comment among the rows that could be a row, unless its line is 0.</summary>
    public static void WarnOfComment(TextInput input, long line)
    {
        if (line > 0)
            input.Warn($"Line {line} was read as a comment. A name that starts so needs quotes.");
    }

    protected override void Take(CellRows rows)
    {
        for (int i = 0; i < rows.Count; i++)
        {
            table.Add(rows[i]);
            table.EndRow(rows.Line(i));
        }
    }

    protected override void ReadLine(ReadOnlySpan<byte> line)
    {
        if (!row.IsComment(line))
        {
            if (row.Add(line))
                Add(row, table);
        }
        else if (table.RowCount == 0)
        {
            table.Comments.Add(TextBytes.Decode(TextBytes.AfterCommentMarks(line)));
        }
        else if (doubtfulComment == 0 && row.MayBeRow(line))
        {
            doubtfulComment = Input.Line;
        }
    }

    private static void Add(CsvRow row, Table table)
    {
        for (int column = 0; column < row.Count; column++)
            table.Add(table.Pool.Cells.Add(row[column]));
        table.EndRow(row.Line);
    }

    private Table Finish(bool isWhole)
    {
        if (isWhole)
            row.RequireClosed();
        return table.Finish() with { IsWhole = isWhole, DoubtfulComment = doubtfulComment };
    }
}
