using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>
/// A table taken apart into what stands around its data, and the data: title, header, body, totals and a note.
/// </summary>
internal sealed class Frame
{
    private const int MaxNoteRows = 3;

    private int[] headerCells = [];

    /// <param name="table">All rows.</param>
    /// <param name="headerRow">The row that names the columns, or -1. Those above it are the title.</param>
    /// <param name="isAllData">True where any word may be a name, so that no row is a total or a note.</param>
    public Frame(Table table, int headerRow, bool isAllData = false)
    {
        Body = table with { Header = HeaderInComment(table) };
        isAllData |= table.IsFromRecords || table.HasKeyedLists;
        if (headerRow >= 0)
        {
            HeaderLine = table.Line(headerRow);
            headerCells = [.. table[headerRow]];
            int first = IsRule(table, headerRow + 1) ? headerRow + 2 : headerRow + 1;
            FirstLine = first < table.RowCount ? table.Line(first) : table.Line(first - 1) + 1;
            Table rows = table.Where(row => isAllData || !table[row].SequenceEqual(headerCells), first);
            Body = rows with { Header = table.Texts(headerRow) };
            if (!table.Slice(0, headerRow).AllRows(table.IsLone))
                Warnings.Add(((Message)$"The text above the header on line {HeaderLine} was read as a title.")
                    .ToString());
        }

        if (!isAllData && FindTotals() is { Count: > 0 } totals)
            DropTotals(totals.Contains);
        if (!isAllData && headerRow >= 0 && FindNote() is >= 0 and int note)
        {
            NoteLine = Body.Line(note);
            Body = Body.Slice(0, note);
        }
    }

    /// <summary>The rows of data, under the titles of their columns.</summary>
    public Table Body { get; private set; }

    /// <summary>The line of the header, or 0.</summary>
    public long HeaderLine { get; }

    /// <summary>Whether the header might as well be the first of the lists.</summary>
    public bool HeaderIsGuess { get; init; }

    /// <summary>The line on which the rows below the header start.</summary>
    public long FirstLine { get; } = 1;

    /// <summary>The line on which a note below the data starts, or 0.</summary>
    public long NoteLine { get; }

    /// <summary>How many rows were left out as totals.</summary>
    public int TotalRows { get; set; }

    /// <summary>Whether the body's cells differ from the file's, so that it cannot be read from there.</summary>
    public bool IsRewritten { get; private set; }

    /// <summary>What is doubtful in how the table was taken apart.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The first two filled columns, past one that only numbers the rows.</summary>
    public static (int First, int Second) LeadingColumns(Table body)
    {
        int first = body.NextFilledColumn(0);
        bool hasPairAfter =
            body.Header.Length > first + 2 && HeaderWords.RoleOf(body.Title(first + 2)) != Role.Attribute;
        if (hasPairAfter && HeaderWords.IsCounter(body.Title(first)) && body.Column(first).IsUnique)
            first++;
        return (first, body.NextFilledColumn(first + 1));
    }

    /// <summary>Whether a row has a word such as Total, and after it nothing but numbers.</summary>
    public static bool IsTotal(Table table, int row)
    {
        int cell = table.Opening(row);
        return HeaderWords.MayBeTotal(table.Pool[cell]) && HeaderWords.IsTotal(table.Pool.Text(cell))
            && !table.IsLone(row) && table.AllCells(row, table[row].IndexOf(cell) + 1, table.Pool.IsNumber);
    }

    public int HeaderCell(int column) => column < headerCells.Length ? headerCells[column] : Table.Blank;

    /// <summary>What to call a column of the file in a sentence.</summary>
    public string NameOf(int column) => Message.Column(column, Body.Title(column));

    public void DropTotals(Predicate<int> isTotal)
    {
        Table rest = Body.Where(row => !isTotal(row));
        TotalRows += Body.RowCount - rest.RowCount;
        Body = rest;
    }

    public void Rewrite(Table body)
    {
        Body = body;
        IsRewritten = true;
    }

    /// <summary>Puts the titles one column further right, since R writes row names without a title.</summary>
    public void ShiftHeader()
    {
        Body = Body with { Header = ["", .. Body.Header] };
        headerCells = [Table.Blank, .. headerCells];
    }

    /// <summary>Whether the row is the line that Markdown and database shells draw below a header.</summary>
    private static bool IsRule(Table table, int row) => row < table.RowCount
        && table.AllCells(row, 0, cell => table.Pool[cell].Length > 2 && !table.Pool[cell].ContainsAnyExcept("-=:+"u8));

    /// <summary>The last comment may name the columns, as in "# time source target".</summary>
    private static string[] HeaderInComment(Table table)
    {
        if (table.Comments.Count == 0 || table.RowCount == 0)
            return [];
        string[] titles = table.Separator == CsvRow.Blanks
            ? table.Comments[^1].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            : table.Comments[^1].Split((char)table.Separator, StringSplitOptions.TrimEntries);
        bool namesEnds = titles.Length > 2 && EndWords.FindAll(titles) is [{ IsNumbered: false } ends, ..]
            && Math.Abs(ends.Source - ends.Target) == 1;
        bool namesKinds = titles.Length == 2 && Array.TrueForAll(titles, HeaderWords.IsKind);
        return titles.Length == table[0].Length && (namesEnds || namesKinds) ? titles : [];
    }

    /// <summary>The first of a few sentences that an empty line sets apart, with no name of the data; or -1.</summary>
    private int FindNote()
    {
        int note = Body.FindRow(Body.IsAboveGap) + 1;
        bool isAtEnd = Body.IsWhole && note >= Math.Max(2 * MaxNoteRows, Body.RowCount - MaxNoteRows);
        if (!isAtEnd || TextBytes.CountWords(Body.Pool[Body.Opening(note)]) < 3)
            return -1;
        int[] words = [.. Enumerable.Range(note, Body.RowCount - note).SelectMany(row => Body[row].ToArray())
            .Where(cell => cell != Table.Blank)];
        return Body.Slice(0, note).AllRows(row => !Body[row].ContainsAny(words)) ? note : -1;
    }

    /// <summary>A program may have a variable called sum, so the word alone does not make a total.</summary>
    private HashSet<int> FindTotals()
    {
        HashSet<int> totals = [.. Enumerable.Range(0, Body.RowCount).Where(row => IsTotal(Body, row))];
        if (totals.Count == 0)
            return totals;
        Table rest = Body.Where(row => !totals.Contains(row));
        int[] uses = rest.CountUses();
        totals.RemoveWhere(row => rest.RowCount == 0 || uses[Body.Opening(row)] > 0 || IsEdge(row));
        return totals;

        bool IsEdge(int row) => HeaderLine == 0 && Body[row].IndexOfAnyExcept(Table.Blank) is var column
            && !rest.Column(column).IsNumeric && rest.Column(column + 1).Has(Body[row, column + 1]);
    }
}
