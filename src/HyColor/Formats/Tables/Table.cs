using System.Runtime.CompilerServices;
using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>
/// Rows of cells, from text, a workbook or JSON. A cell is a number in a <see cref="CellPool"/>, so equal names
/// are equal numbers. No row is empty, and none ends in a blank.
/// </summary>
internal sealed record Table(CellPool Pool, byte Separator)
{
    public const int Blank = CellTable.Empty;

    /// <summary>The separator of a workbook or JSON. They have none, and their numbers are read as in CSV.</summary>
    public const byte NoSeparator = (byte)',';

    private IntList cells = new();
    private IntList starts = new();
    private IntList widths = new();
    private IntList lines = new();
    private Dictionary<int, Column> columns = [];
    private int rowStart;

    /// <summary>Whether these are all the rows of the file, and not just its first.</summary>
    public bool IsWhole { get; init; } = true;

    /// <summary>The comments above the first row, without their marks.</summary>
    public List<string> Comments { get; } = [];

    /// <summary>The titles of the columns, once a <see cref="Frame"/> has taken them off the rows.</summary>
    public string[] Header
    {
        get;
        init
        {
            field = value;
            columns = [];
        }
    } = [];

    /// <summary>Whether the rows were records: the first has their keys, and all others are data.</summary>
    public bool IsFromRecords { get; init; }

    /// <summary>Whether the rows were a dictionary of lists: all are data, and each has a key and then names.</summary>
    public bool HasKeyedLists { get; init; }

    /// <summary>Whether the file gave the names of these lists as the positions of their rows.</summary>
    public bool ListsPositions { get; init; }

    /// <summary>The line of the first comment among the rows that could be a row, or 0.</summary>
    public long DoubtfulComment { get; init; }

    /// <summary>Whether the text starts with a quote, as what R writes does.</summary>
    public bool StartsWithQuote { get; init; }

    public int RowCount => starts.Count;

    /// <summary>The width of the widest row.</summary>
    public int Width { get; private set; }

    /// <summary>
    /// The column in the file of each column here, or null if they agree. The last stands for all after it.
    /// </summary>
    private int[]? Origins { get; init; }

    public ReadOnlySpan<int> this[int row] => cells.Slice(starts[row], widths[row]);

    /// <summary>A cell, which is blank where the row has none.</summary>
    public int this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)column < (uint)widths[row] ? cells[starts[row] + column] : Blank;
    }

    /// <summary>The line of the file, or the row of the sheet, on which a row starts.</summary>
    public long Line(int row) => lines[row];

    public string Text(int row, int column) => Pool.Text(this[row, column]);

    public string[] Texts(int row) => Array.ConvertAll(this[row].ToArray(), Pool.Text);

    public int[] Cells(int row, int[] chosen) => Array.ConvertAll(chosen, column => this[row, column]);

    /// <summary>The first cell of a row that is filled.</summary>
    public int Opening(int row) => this[row, this[row].IndexOfAnyExcept(Blank)];

    /// <summary>The number in a cell, with the decimal mark that goes with the separator; or null.</summary>
    public double? Number(int cell) =>
        SpreadsheetNumber.Parse(Pool.Text(cell), SpreadsheetNumber.MarkBeside(Separator));

    public string Title(int column) => (uint)column < (uint)Header.Length ? Header[column] : "";

    /// <summary>Where a column stands in the file.</summary>
    public int Origin(int column) => Origins is null ? column : Origins[Math.Min(column, Origins.Length - 1)];

    /// <summary>The columns of the file that went into this table.</summary>
    public int[] FileColumns() => Origins ?? [.. Enumerable.Range(0, Width)];

    public Column Column(int index)
    {
        if (!columns.ContainsKey(index))
            columns[index] = new(this, index);
        return columns[index];
    }

    public int Filled(int row) => widths[row] - this[row].Count(Blank);

    /// <summary>Whether just one cell is filled, as in a title.</summary>
    public bool IsLone(int row) => this[row].IndexOfAnyExcept(Blank) == widths[row] - 1;

    /// <summary>Whether an empty line sets the row apart from the next, as it does a title.</summary>
    public bool IsAboveGap(int row) => row + 1 < RowCount && lines[row + 1] > lines[row] + 1;

    public bool IsNumeric(int row) => AllCells(row, 0, Pool.IsNumber);

    /// <summary>Whether all filled cells of a row from this column on pass the test.</summary>
    public bool AllCells(int row, int firstColumn, Predicate<int> test)
    {
        foreach (int cell in this[row][Math.Min(firstColumn, widths[row])..])
        {
            if (cell != Blank && !test(cell))
                return false;
        }

        return true;
    }

    public bool AllRows(Predicate<int> test) => !AnyRow(row => !test(row));

    public bool AnyRow(Predicate<int> test) => FindRow(test) >= 0;

    /// <summary>The first row that passes the test, or -1.</summary>
    public int FindRow(Predicate<int> test)
    {
        for (int row = 0; row < RowCount; row++)
        {
            if (test(row))
                return row;
        }

        return -1;
    }

    public int CountRows(Predicate<int> test)
    {
        int count = 0;
        for (int row = 0; row < RowCount; row++)
            count += test(row) ? 1 : 0;
        return count;
    }

    /// <summary>The first column from this one on that any row fills, or else this one.</summary>
    public int NextFilledColumn(int column)
    {
        int next = int.MaxValue;
        for (int row = 0; row < RowCount && next > column; row++)
        {
            if (column < widths[row])
                next = Math.Min(next, column + this[row][column..].IndexOfAnyExcept(Blank));
        }

        return next == int.MaxValue ? column : next;
    }

    /// <summary>The columns in which any row has a cell.</summary>
    public IEnumerable<int> FilledColumns()
    {
        bool[] isFilled = new bool[Width];
        for (int row = 0, found = 0; row < RowCount && found < Width; row++)
        {
            for (int column = 0; column < widths[row]; column++)
            {
                found += !isFilled[column] && this[row, column] != Blank ? 1 : 0;
                isFilled[column] |= this[row, column] != Blank;
            }
        }

        return Enumerable.Range(0, Width).Where(column => isFilled[column]);
    }

    /// <summary>For each cell of the pool, how often it stands in the rows from a column on.</summary>
    public int[] CountUses(int firstColumn = 0)
    {
        int[] uses = new int[Pool.Count];
        for (int row = 0; row < RowCount; row++)
        {
            foreach (int cell in this[row][Math.Min(firstColumn, widths[row])..])
            {
                if (cell != Blank)
                    uses[cell]++;
            }
        }

        return uses;
    }

    /// <summary>A view of so many rows from <paramref name="first"/> on.</summary>
    public Table Slice(int first, int count = int.MaxValue) => Where(_ => true, first, count);

    /// <summary>A view of so many rows below a header, without its repeats.</summary>
    public Table Below(int header, int count = int.MaxValue) =>
        Where(row => !this[row].SequenceEqual(this[header]), header + 1, count);

    /// <summary>A view of the rows that pass the test.</summary>
    public Table Where(Predicate<int> keeps, int first = 0, int count = int.MaxValue)
    {
        Table view = Emptied();
        view.cells = cells;
        for (int row = first; row < RowCount && row - first < count; row++)
        {
            if (keeps(row))
                view.AddRow(starts[row], widths[row], lines[row]);
        }

        return view;
    }

    /// <summary>A table of just these columns, in this order.</summary>
    public Table Choose(int[] chosen)
    {
        bool ascends = chosen.SequenceEqual(chosen.Order());
        return Rewrite(chosen, (row, target) =>
        {
            for (int i = 0; i < chosen.Length && !(ascends && chosen[i] >= widths[row]); i++)
                target.Add(this[row, chosen[i]]);
        });
    }

    /// <summary>A table of the columns from this one on.</summary>
    public Table From(int column) => column == 0 ? this : Choose([.. Enumerable.Range(column, Width - column)]);

    /// <summary>A copy in which the cells of each row may be changed.</summary>
    public Table Edit(Action<int, int[]> change)
    {
        Table target = Emptied();
        for (int row = 0; row < RowCount; row++)
        {
            int[] copy = [.. this[row]];
            change(row, copy);
            target.Add(copy);
            target.EndRow(lines[row]);
        }

        return target;
    }

    /// <summary>A table with a row for each of these, whose cells come from the chosen columns.</summary>
    public Table Rewrite(int[] chosen, Action<int, Table> addCells)
    {
        Table target = Emptied() with
        {
            Header = Header.Length == 0 ? [] : Array.ConvertAll(chosen, Title),
            Origins = Array.ConvertAll(chosen, Origin),
        };
        for (int row = 0; row < RowCount; row++)
        {
            addCells(row, target);
            target.EndRow(lines[row]);
        }

        return target;
    }

    /// <summary>Adds a cell to the row that is being built.</summary>
    public void Add(int cell) => cells.Add(cell);

    public void Add(ReadOnlySpan<int> more)
    {
        foreach (int cell in more)
            cells.Add(cell);
    }

    /// <summary>Ends the row that is being built, and drops it if it is empty.</summary>
    public void EndRow(long line)
    {
        while (cells.Count > rowStart && cells[cells.Count - 1] == Blank)
            cells.Count--;
        if (cells.Count > rowStart)
            AddRow(rowStart, cells.Count - rowStart, (int)Math.Min(line, int.MaxValue));
        rowStart = cells.Count;
    }

    /// <summary>Makes all spellings of a name one cell. Call it once, after the last row.</summary>
    public Table Finish() => Pool.FirstSpellings() is not { } first ? this : Edit((_, row) =>
    {
        foreach (ref int cell in row.AsSpan())
            cell = cell == Blank ? Blank : first[cell];
    });

    private Table Emptied()
    {
        Table copy = this with { Width = 0 };
        copy.cells = new();
        copy.starts = new();
        copy.widths = new();
        copy.lines = new();
        copy.columns = [];
        copy.rowStart = 0;
        return copy;
    }

    private void AddRow(int start, int width, int line)
    {
        starts.Add(start);
        widths.Add(width);
        lines.Add(line);
        Width = Math.Max(Width, width);
    }
}
