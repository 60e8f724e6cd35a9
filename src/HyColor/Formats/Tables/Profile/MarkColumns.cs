using static HyColor.Formats.Tables.HeaderSearch;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>Finds the block of marks in a table, between labels on the left and totals on the right.</summary>
internal static class MarkColumns
{
    /// <summary>So many rows above or below the marks may hold facts about the columns.</summary>
    private const int FactRows = 3;

    /// <summary>Grades are few, and so many rows and columns show that they are no names.</summary>
    private const int MostWords = 20, WordRows = 2000, WordColumns = 3;

    /// <summary>
    /// Makes the pool take words such as grades for marks. A list of names has no gaps and no name twice in a row,
    /// and marks have both.
    /// </summary>
    /// <param name="table">All rows.</param>
    /// <param name="isAsked">Whether the user said that the cells are marks, so that they need not show it.</param>
    public static void LearnWords(Table table, bool isAsked)
    {
        if (table.RowCount < 3 || table.Width <= WordColumns && !isAsked)
            return;
        int header = Enumerable.Range(0, Math.Min(table.RowCount - 1, MaxTitleRows))
            .MaxBy(row => table[row][1..].Length - table[row][1..].Count(Table.Blank));
        Table body = table.Slice(header + 1, WordRows);
        int[] titles = [.. table[header]];
        int[] sparse = [.. Enumerable.Range(0, Math.Min(titles.Length, body.Width)).Skip(body.NextFilledColumn(0) + 1)
            .Where(column => titles[column] != Table.Blank && !IsAlwaysSet(body, column)
                && RoleOf(table.Text(header, column)) != Role.Attribute)];
        HashSet<int> words = [];
        int repeats = 0;
        for (int row = 0; row < body.RowCount && (isAsked || words.Count <= MostWords); row++)
        {
            int[] inRow = Array.FindAll(body.Cells(row, sparse), cell => !body.Pool.IsMark(cell));
            repeats += inRow.Distinct().Count() < inRow.Length ? 1 : 0;
            words.UnionWith(inRow);
        }

        bool areFew = words.Count <= MostWords && sparse.Length >= WordColumns && !words.Overlaps(titles);
        if (!isAsked && !(areFew && 8 * repeats >= body.RowCount && HasGaps(body, sparse)))
            return;
        foreach (int word in words.Except(titles))
            table.Pool.TakeForMark(word);
    }

    /// <summary>Whether many rows have a mark after a cell without one, which lists of names do not.</summary>
    public static bool HasGaps(Table body, int[] columns) => body.RowCount
        <= 4 * body.CountRows(row => body.Cells(row, columns).SkipWhile(body.Pool.IsSet).Any(body.Pool.IsSet));

    public static bool IsAlwaysSet(Table body, int column) => body.AllRows(row => body.Pool.IsSet(body[row, column]));

    /// <summary>The row that has names where the rows below have marks, or -1.</summary>
    public static int FindHeader(Table table, bool isAsked)
    {
        CellPool pool = table.Pool;
        int found = -1;
        for (int r = 0; r < Math.Min(MaxTitleRows, table.RowCount - 1); r++)
        {
            if (table.IsLone(r))
                continue;
            if (table.AllCells(r, table[r].IndexOfAnyExcept(Table.Blank) + 1, pool.IsBit))
                break;

            // Rows that are far shorter than a long one above them are the neighbors of a hub.
            Table below = table.Slice(r + 1, SampleRows);
            if (!isAsked && table[r].Length > Math.Max(SampleRows, 10 * below.Width))
                continue;
            int[] named = [.. Enumerable.Range(0, table[r].Length).Where(column =>
                !pool.IsBit(table[r, column]) && pool.IsMark(below[0, column]) && HasMarks(below, column))];
            Table withoutLast = below.Slice(0, below.RowCount - 1);
            bool areTitles = !table.Cells(r, named).Any(pool.IsNumber)
                || 2 * named.Count(column => withoutLast.Column(column).IsBits()) > named.Length;
            bool isBetter = found < 0 || table.Filled(r) > table.Filled(found) && !table.AllCells(r, 1, pool.IsNumber);
            if (named.Length >= (isAsked ? 1 : 2) && areTitles && isBetter)
                found = r;
            else if (table.IsNumeric(r))
                break;
        }

        return found;
    }

    /// <summary>The table under this header without its totals, and the columns of marks.</summary>
    public static (Frame Frame, int[] Marks) Find(Table table, int header)
    {
        var frame = new Frame(table, header);
        if (header >= 0 && frame.Body.RowCount > 0 && frame.Body.AllRows(IsWiderThanHeader))
            frame.ShiftHeader();
        int last = frame.Body.RowCount - 1;
        if (EndsInSums(frame.Body))
            frame.DropTotals(row => row == last);
        DropFacts(frame);

        Table body = frame.Body;
        bool namesFacts = 2 * body.Header.Count(title => RoleOf(title) == Role.Attribute) < body.Header.Length;
        List<Column> marks = [.. Enumerable.Range(0, Math.Max(body.Width, body.Header.Length))
            .Where(column => HasMarks(body, column)).Select(body.Column)
            .Where(column => (column.Title != "" || column.Filled > 0) && !IsTotal(column.Title) && !IsFact(column))];
        if (marks is [var first, _, ..] && first.Index == body.NextFilledColumn(0) && NamesRows(first))
            marks.RemoveAt(0);

        // Ids, years and credits look like marks, but no row is without them.
        bool areBits = 2 * marks.Count(column => column.IsBits()) > marks.Count;
        while (IsAmount(0))
            marks.RemoveAt(0);
        while (IsAmount(^1) || marks.Count > 2 && AddsUp(body, marks[0].Index, marks[^1].Index))
            marks.RemoveAt(marks.Count - 1);
        return (frame, [.. marks.Select(column => column.Index)]);

        bool IsWiderThanHeader(int row) => frame.Body[row].Length == table[header].Length + 1;

        bool IsAmount(Index place) => areBits && !marks[place].IsBits() && IsAlwaysSet(body, marks[place].Index);

        bool NamesRows(Column column) => IsShared(column.Title) || column.Distinct == body.RowCount && !column.IsBits();

        // "Notes" is no exam, but "Time Series" is.
        bool IsFact(Column column) => namesFacts && column.Role == Role.Attribute
            && (!column.IsBits() || Words(column.Title).Count == 1 && column.Filled == 0);
    }

    /// <summary>Whether a column holds each row's sum or count of the cells from the first to it.</summary>
    public static bool AddsUp(Table rows, int first, int column) => column > first + 1 && !rows.Column(column).IsBits()
        && rows.AllRows(row => Frame.IsTotal(rows, row)
            || IsSum(rows, rows[row, column], Enumerable.Range(first, column - first).Select(c => rows[row, c])));

    /// <summary>Whether most filled cells of a column are marks. The rest, such as "resit", then count too.</summary>
    public static bool HasMarks(Table rows, int column) =>
        2 * rows.CountRows(row => !rows.Pool.IsMark(rows[row, column])) <= rows.Column(column).Filled;

    /// <summary>Above or below ticks, a row may give a number for each column, such as its seats.</summary>
    private static void DropFacts(Frame frame)
    {
        Table body = frame.Body;
        HashSet<int> facts = [.. Enumerable.Range(0, body.RowCount).Where(HasNumbers)];
        bool areAtEdges = facts.All(row => row < FactRows || row >= body.RowCount - FactRows);
        if (facts.Count > 0 && 2 * facts.Count < body.RowCount && areAtEdges
            && 2 * body.CountRows(HasTick) > body.RowCount)
            frame.DropTotals(facts.Contains);

        bool HasTick(int row) => !body.AllCells(row, 0, cell => !body.Pool.IsBit(cell) || !body.Pool.IsSet(cell));

        bool HasNumbers(int row) => Array.FindAll([.. body[row]], body.Pool.IsAmount).Length is > 3 and int numbers
            && 3 * numbers > 2 * body.Width;
    }

    /// <summary>Whether the last row counts the marks above it. As a group it would join all items.</summary>
    private static bool EndsInSums(Table body)
    {
        int last = body.RowCount - 1;
        int[] amounts =
            [.. Enumerable.Range(0, last > 1 ? body.Width : 0).Where(c => body.Pool.IsAmount(body[last, c]))];
        int sums =
            amounts.Count(c => IsSum(body, body[last, c], Enumerable.Range(0, last).Select(row => body[row, c])));
        return sums > Math.Max(1, amounts.Length - sums);
    }

    private static bool IsSum(Table table, int total, IEnumerable<int> cells)
    {
        int[] set = [.. cells.Where(table.Pool.IsSet)];
        double sum = set.Sum(cell => table.Number(cell) ?? 1);
        double stated = total == Table.Blank ? 0 : table.Number(total) ?? -1;
        return stated == set.Length || Math.Abs(stated - sum) <= 1e-6 * sum;
    }
}
