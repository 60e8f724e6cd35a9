using static HyColor.Formats.Tables.HeaderSearch;

namespace HyColor.Formats.Tables;

/// <summary>Proposes an adjacency matrix: the same names along both edges, or a bare square of numbers.</summary>
internal static class SquareFit
{
    /// <summary>More columns without a row are no sizes, notes or totals, but a matrix that was cut short.</summary>
    private const int MostFacts = 5;

    /// <param name="table">All rows.</param>
    /// <param name="doubtsSigns">Whether numbers of both signs, which cannot all be conflicts, make a question.</param>
    public static Fit? Find(Table table, bool doubtsSigns)
    {
        int top = table.Slice(0, SampleRows).FindRow(row => !table.IsLone(row));
        if (top < 0 || top + 1 == table.RowCount)
            return null;
        if ((WithEmptyLabels(table, top) ?? Labelled(table, top) ?? Unlabelled(table, top)) is not { } layout)
            return null;
        const string Cause = "The matrix has numbers of both signs, and both cannot be conflicts. "
            + "Clear the cells that are none.";
        return new(layout, Support.Marks, Cause) { IsDoubted = doubtsSigns && HasBothSigns(layout) };
    }

    public static bool IsHollow(Table rows) => rows.AllRows(row => !rows.Pool.IsSet(rows[row, row]));

    public static bool IsMirrored(Table rows) =>
        rows.AllRows(i => Enumerable.Range(0, i).All(j => rows[i, j] == rows[j, i]));

    private static TableLayout? Labelled(Table table, int top)
    {
        for (int r = top; r < Math.Min(top + MaxTitleRows, table.RowCount - 1); r++)
        {
            if ((r == top || table[r].Length > 3) && UnderHeader(table, r) is { } layout)
                return layout;
            if (table.IsNumeric(r))
                break;
        }

        return null;
    }

    /// <summary>R and NumPy leave out the names of the rows, or all names.</summary>
    private static TableLayout? Unlabelled(Table table, int top)
    {
        int size = table[top].Length;
        int[] columns = [.. Enumerable.Range(-1, size + 1)];
        if (IsSquare(top))
            return new(Shape.Square, new(table.Slice(top), -1, isAllData: true), columns);
        return IsSquare(top + 1) && !table.AllCells(top, 0, table.Pool.IsBit) && new HeaderSearch(table).ByEnds() < 0
            ? new(Shape.Square, new(table, top, isAllData: true), columns)
            : null;

        bool IsSquare(int first)
        {
            // So many rows tell a matrix, and reading it finds out whether it is cut short.
            int count = table.RowCount - first;
            if (size < 3 || count > size || count < size && table.IsWhole && count <= SampleRows)
                return false;
            Table rows = table.Slice(first, SampleRows);
            return rows.AllRows(row => rows[row].Length == size && rows.Filled(row) == size && rows.IsNumeric(row))
                && (AreBits(rows, 0)
                    || (size < 5 ? IsHollow(rows) && IsMirrored(rows) : IsHollow(rows) || IsMirrored(rows)));
        }
    }

    /// <summary>Without names for its rows, only its symmetry tells a matrix from a cross table.</summary>
    private static TableLayout? WithEmptyLabels(Table table, int top)
    {
        int size = table[top].Length - 1;
        if (size < 3 || table.RowCount - top - 1 != size || table.AllCells(top, 1, table.Pool.IsBit))
            return null;
        Table rows = table.Slice(top + 1);
        bool hasOnlyMarks = rows.Column(0).Filled == 0 && rows.AllRows(row => rows.AllCells(row, 1, rows.Pool.IsMark));
        if (!hasOnlyMarks || !IsMirrored(rows.From(1)))
            return null;
        var frame = new Frame(table, top, isAllData: true);
        frame.Warnings.Add($"Column {frame.NameOf(0)} is empty, so the rows were named in the order of the columns.");
        return new(Shape.Square, frame, [-1, .. Enumerable.Range(1, size)]);
    }

    private static TableLayout? UnderHeader(Table table, int r)
    {
        Table below = table.Slice(r + 1, SampleRows);
        CellPool pool = table.Pool;
        int[] titles = [.. table[r]];
        int side = below.NextFilledColumn(0);
        bool mayBeCorner = !pool.IsNumber(table[r, side]) || titles.Length > 3 && AreBits(below, side + 1);
        if (side < titles.Length && mayBeCorner && WithLabels(table, r, titles, side) is { } withCorner)
            return withCorner;

        // R leaves out the corner.
        if (below.AllRows(row => below[row].Length == titles.Length + 1))
            return !pool.IsNumber(titles[0]) || AreBits(below, 1)
                ? WithLabels(table, r, [Table.Blank, .. titles], 0)
                : null;

        // The names may stand after a row number, or on the right.
        int named = Array.FindIndex([.. below[0]], cell => !pool.IsMark(cell) && titles.Contains(cell));
        return named > side && titles.Length > 4 ? WithLabels(table, r, titles, named) : null;
    }

    /// <summary>The rows must be named as the columns are, but for slips, which the reader refuses.</summary>
    private static TableLayout? WithLabels(Table table, int r, int[] titles, int label)
    {
        Table below = table.Slice(r + 1, SampleRows);
        int[] columns = [.. Enumerable.Range(0, titles.Length).Where(column => column != label
            && (titles[column] != Table.Blank || column > label && below.Column(column).Filled > 0))];
        HashSet<string> unseen = new(columns.Select(c => table.Pool.Text(titles[c])), StringComparer.OrdinalIgnoreCase);
        if (!below.AnyRow(row => unseen.Contains(below.Text(row, label))))
            return null;
        columns = WithoutFacts(table.Slice(r + 1), label, titles, columns);
        HashSet<int> names = [.. columns.Select(column => titles[column])];

        Table body = below.Where(row => !IsTotal(below, row));
        int matches = body.CountRows(row => unseen.Remove(body.Text(row, label)));
        bool isAll = table.IsWhole && table.RowCount - r - 1 <= SampleRows;
        bool namesFit = columns.Length >= 4 ? 2 * matches > body.RowCount
            : columns.Length >= 2 && isAll && body.RowCount == columns.Length && matches == body.RowCount;
        bool listsNames = body.AnyRow(row => body.Cells(row, columns).Where(names.Contains).Any(IsName));
        bool hasMarks = 2 * body.CountRows(row => body.Cells(row, columns).All(table.Pool.IsMark)) > body.RowCount;
        if (!namesFit || !hasMarks || listsNames && columns.Length < 4)
            return null;

        var frame = new Frame(table, r, isAllData: true);
        if (titles.Length > table[r].Length)
            frame.ShiftHeader();
        frame.DropTotals(row => IsTotal(frame.Body, row));
        return new(Shape.Square, frame, [label, .. columns]);

        bool IsName(int cell) => !table.Pool.IsMark(cell);

        bool IsTotal(Table rows, int row) => !names.Contains(rows[row, label])
            && (Frame.IsTotal(rows, row) || row == rows.RowCount - 1 && rows.Text(row, label) is "All" or "");
    }

    /// <summary>The columns without totals, and without a few sizes or notes that have no row of their name.</summary>
    private static int[] WithoutFacts(Table rows, int label, int[] titles, int[] columns)
    {
        int[] vertices = Array.FindAll(columns, HasRow);
        if (columns.Length - vertices.Length <= MostFacts && vertices.Length >= 3)
            columns = Array.FindAll(columns, column => HasRow(column) || !IsFact(column));
        if (columns is not [var first, _, .., var last])
            return columns;

        // A vertex may be called sum, so a column that has a row of its name must add up too.
        bool isTotal = HasRow(last)
            ? IsTotal(last) && MarkColumns.AddsUp(rows, first, last)
            : IsTotal(last) || MarkColumns.AddsUp(rows, first, last);
        return isTotal ? columns[..^1] : columns;

        bool HasRow(int column) => rows.Column(label).Has(titles[column]);

        bool IsTotal(int column) =>
            rows.Pool.Text(titles[column]) is var title && (HeaderWords.IsTotal(title) || title == "All");

        bool IsFact(int column)
        {
            bool isTitledSo = HeaderWords.RoleOf(rows.Pool.Text(titles[column])) == Role.Attribute
                && !(rows.Column(column).Filled > 0 && rows.Column(column).IsBits());
            bool isSize = column < vertices[0]
                && rows.AllRows(row => rows.Pool.IsSet(rows[row, column]) || Frame.IsTotal(rows, row));
            return !rows.Pool.IsNumber(titles[column])
                && (IsTotal(column) || isTitledSo || isSize || !MarkColumns.HasMarks(rows, column));
        }
    }

    /// <summary>The diagonal does not count, since that of a Laplacian has the other sign.</summary>
    private static bool HasBothSigns(TableLayout layout)
    {
        Table body = layout.Body;
        bool hasNegative = false, hasPositive = false;
        for (int row = 0; row < body.RowCount; row++)
        {
            for (int i = 1; i < layout.Columns.Length && layout.Columns[i] < body[row].Length; i++)
            {
                int cell = body[row, layout.Columns[i]];
                if (i == row + 1 || !body.Pool.IsSet(cell) || !body.Pool.IsNumber(cell))
                    continue;
                hasNegative |= body.Pool[cell][0] == '-';
                hasPositive |= body.Pool[cell][0] != '-';
            }
        }

        return hasNegative && hasPositive;
    }

    private static bool AreBits(Table rows, int firstColumn) =>
        rows.AllRows(row => rows.AllCells(row, firstColumn, rows.Pool.IsBit));
}
