using HyColor.Formats.Text;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>
/// Proposes the shapes in which the titles of the columns are names: a square matrix, a cross table, or class lists.
/// Each finds its own header, which has no usual words.
/// </summary>
internal static class MatrixFits
{
    private const string NotSquare =
        "The table looks like a matrix, but its rows and columns are not the same vertices.";

    /// <summary>Class lists need so many rows and columns to differ from rows of names.</summary>
    private const int FewestRows = 4, FewestColumns = 3;

    public static IEnumerable<Fit> Find(Table table, GraphFormat? format, bool wantsMatrix)
    {
        bool asksForPairs = format is GraphFormat.Csv or GraphFormat.EdgeList;
        if (format is null or GraphFormat.Memberships && ColumnLists(table) is { } lists)
            return [lists];
        Fit? fit = null;
        if (format is null || asksForPairs)
            fit = SquareFit.Find(table, doubtsSigns: format is null && !wantsMatrix) ?? CrossTable(table, wantsMatrix);
        if (fit is not null && IsHubList(table, fit.Layout!.Frame))
            fit = null;

        // A cross table is not among the meanings of pairs that were asked for, but it is never pairs either.
        if (asksForPairs && fit?.Layout is { Shape: Shape.CrossTable } cross)
            return cross.Body.Width < 4
                ? []
                : [fit with { Support = Support.Stated, Reason = NotSquare, IsDoubted = true }];
        return fit is null ? [] : [fit];
    }

    /// <summary>The layout of a table that is said to be a cross table.</summary>
    public static TableLayout AskedCrossTable(Table table, IReadOnlyList<string>? columns, TextInput input)
    {
        int header = columns is null ? -1 : ColumnChoice.FindHeader(table, columns);
        (Frame frame, int[] marks) =
            MarkColumns.Find(table, header >= 0 ? header : MarkColumns.FindHeader(table, isAsked: true));
        int label = TableProfile.Label(frame.Body, marks);
        int[] chosen = columns is null ? marks : ColumnChoice.Resolve(frame.Body, columns, input);
        chosen = chosen is [var first, ..] && first <= label ? chosen : [label, .. chosen];
        Tidying.JoinNames(frame, left => left == chosen[0] && columns is null);
        return chosen.Length > 1
            ? new(Shape.CrossTable, frame, chosen)
            : throw input.FaultAt(null, "The table has no columns of marks, such as 1 and 0, or x and blank.");
    }

    /// <summary>A hub above its leaves looks like the header of a matrix with few marks.</summary>
    private static bool IsHubList(Table table, Frame matrix)
    {
        Table rows = table.Where(row => table.Line(row) >= matrix.HeaderLine);
        rows = rows.From(rows.NextFilledColumn(0));
        bool areShort = 2 * rows.CountRows(row => rows[row].Length < rows[0].Length) > rows.RowCount;
        return rows[0, 0] != Table.Blank && areShort && (RowPositions.OfLines(rows) is not null
            || new ListFacts(rows) is { IsSymmetric: true } or { ListsEachEdgeOnce: true });
    }

    private static Fit? CrossTable(Table table, bool wantsMatrix)
    {
        int header = MarkColumns.FindHeader(table, isAsked: false);
        if (header < 0)
            return Unlabelled(table);
        (Frame frame, int[] marks) = MarkColumns.Find(table, header);
        Tidying.JoinNames(frame, left => left + 1 < marks.FirstOrDefault());
        Table body = frame.Body;
        Column label = body.Column(TableProfile.Label(body, marks));
        if (marks.Length < (label.IsNumeric ? 3 : 2) || body.RowCount < 2 || HasPairs(body, marks))
            return null;
        long set = marks.Sum(column => (long)body.CountRows(row => body.Pool.IsSet(body[row, column])));
        long others = marks.Sum(column => (long)body.CountRows(row => !body.Pool.IsBit(body[row, column])));
        bool areBits = 10 * others <= set;
        if (set == 0 || !areBits && !MayBeAmounts(body, label, marks))
            return null;

        // The corner may say that the rows are the items, as Exam does above a column of exams.
        bool isTurned = !wantsMatrix && label.Role == Role.Item && !Words(label.Title).Exists(IsShared);
        TableLayout layout = new(Shape.CrossTable, frame, [label.Index, .. marks]) { IsTurned = isTurned };
        bool hasPlainLabel = !label.IsNumeric && TableProfile.Series(body).Length == 0
            && (label.Title == "" || IsKind(label.Title) || EndWords.IsNoun(label.Title));
        bool sharesNames = !IsShared(label.Title) && Enumerable.Range(0, body.Width).Except(marks).Select(body.Column)
            .Where(other => other == label || !other.IsNumeric && other.Distinct == body.RowCount)
            .Any(other => Array.Exists(marks, column => other.Has(frame.HeaderCell(column))));

        // An empty first column may be that of a square matrix whose rows have lost their names.
        bool lacksLabels = body.Column(0).Filled == 0 && body.RowCount <= marks.Length;
        bool mayBeSquare = sharesNames || label.Index < 0 && (lacksLabels || IsCutSquare(body, marks));
        return new(layout, Support.Marks, $"{NotSquare} Is it cut short?")
        {
            IsDoubted = !areBits && !hasPlainLabel || mayBeSquare,
            Line = frame.HeaderLine,
            Warning = wantsMatrix || IsKind(label.Title) || body.RowCount >= marks.Length ? null
                : "The columns are colored, though they outnumber the rows. To color the rows, use problem=rows.",
        };
    }

    /// <summary>
    /// Numbers other than 0 and 1 may be hours or counts, but also the names in a list, or weights. Those leave no gaps
    /// within a row, and names do not repeat in one.
    /// </summary>
    private static bool MayBeAmounts(Table body, Column label, int[] marks)
    {
        bool areSparse =
            marks.Length >= 3 && 2 * marks.Count(column => MarkColumns.IsAlwaysSet(body, column)) < marks.Length;
        return label is { Index: >= 0, IsUnique: true } && areSparse && MarkColumns.HasGaps(body, marks)
            && !(TableProfile.Series(body).Length > 0 && body.AllRows(IsListOfNames));

        bool IsListOfNames(int row) => Array.FindAll(body.Cells(row, marks), cell => cell != Table.Blank) is var cells
            && cells.Where(body.Pool.IsSet).Distinct().Count() == cells.Length;
    }

    /// <summary>Whether the rows are the top of a symmetric matrix with an empty diagonal.</summary>
    private static bool IsCutSquare(Table body, int[] marks) => body.RowCount <= marks.Length
        && body.Choose(marks) is var rows && SquareFit.IsHollow(rows) && SquareFit.IsMirrored(rows);

    /// <summary>Whether these are edges with flags: the titles say so, or two columns share names.</summary>
    private static bool HasPairs(Table body, int[] marks)
    {
        if (EndWords.FindAll(body.Header) is [var ends, ..] && !(ends.IsNumbered && marks.Contains(ends.Source)))
            return true;
        Column[] leading = [.. Enumerable.Range(0, marks[0]).Select(body.Column)
            .Where(column => column.Filled > 0 && column.Role != Role.Attribute)];
        if (leading is not [var one, var other, ..])
            return false;
        bool shareNames =
            one.IsNumeric == other.IsNumeric && other.ShareIn(one) > 0.5 && 4 * other.Distinct >= one.Distinct;
        return shareNames && !IsShared(one.Title) || !Array.Exists(leading, column => column.IsUnique);
    }

    /// <summary>Bits without names that are not square may be a matrix that was cut short.</summary>
    private static Fit? Unlabelled(Table table)
    {
        Table top = table.Slice(0, HeaderSearch.SampleRows), rows = top.Where(row => !top.IsLone(row));
        int side = rows.NextFilledColumn(0);
        bool areBits = rows.RowCount > 3 && rows.Width > side + 2
            && (rows.Width > side + 3 || rows.Column(side).IsBits())
            && table.AllRows(row => table.AllCells(row, side + 1, table.Pool.IsBit));
        if (!areBits)
            return null;
        (Frame frame, int[] marks) = MarkColumns.Find(table, header: -1);
        const string Cause = "The table looks like a matrix, but it is not square. Is it cut short?";
        TableLayout layout = new(Shape.CrossTable, frame, [-1, .. marks]);
        return new(layout, Support.Marks, Cause) { IsDoubted = true, Line = rows.Line(0) };
    }

    /// <summary>
    /// Names recur across class lists but never within one, each is filled from the top, and no title stands below.
    /// Rows of names show none of that.
    /// </summary>
    private static Fit? ColumnLists(Table table)
    {
        int header = table.FindRow(row => !table.IsLone(row));
        if (header < 0 || table.Filled(header) < FewestColumns || table[header].Length < table.Width)
            return null;
        Table rows = WithoutRemarks(table.Slice(header));
        int last = rows.RowCount - 1;
        if (last < FewestRows || rows.Filled(last) == rows.Filled(0) || Frame.IsTotal(rows, last))
            return null;

        int first = rows[0].IndexOfAnyExcept(Table.Blank);
        int[] columns = [.. Enumerable.Range(first, rows.Width - first)];
        if (rows.NextFilledColumn(0) < first || !columns.All(column => IsFilledFromTop(rows, column)))
            return null;
        int[] uses = rows.CountUses();
        if (!columns.All(column => rows[0, column] != Table.Blank && uses[rows[0, column]] == 1))
            return null;

        var lists = new Table(table.Pool, table.Separator);
        foreach (int column in columns)
        {
            for (int row = 0; row < rows.RowCount && rows[row, column] != Table.Blank; row++)
                lists.Add(rows[row, column]);
            lists.EndRow(rows.Line(0));
        }

        // Without a gap it may be rows that were sorted by length, so then the first column must hold no labels.
        int sharing = lists.CountRows(IsShared);
        bool hasGaps = lists.AnyRow(list => list > 0 && lists[list].Length > lists[list - 1].Length);
        bool fits =
            sharing >= FewestColumns && 2 * sharing > columns.Length && new ListFacts(lists).RowsWithRepeats == 0
            && (hasGaps || IsShared(0) && new HeaderSearch(table).ByWords() < 0);
        TableLayout layout = new(Shape.ColumnLists, new(table, header), columns) { Lists = lists, IsTurned = true };
        const string Warning =
            "The titles of the columns are colored. To color the names below them, use problem=rows.";
        return fits ? new(layout, Support.Marks, "Each column is a list.") { Warning = Warning } : null;

        bool IsShared(int list) => !lists.AllCells(list, 1, cell => uses[cell] == 1);
    }

    /// <summary>
    /// Drops the last columns if they share no name with another and are no lists: their title says so, or they have
    /// gaps or repeats.
    /// </summary>
    /// <param name="rows">The header and the rows below it.</param>
    private static Table WithoutRemarks(Table rows)
    {
        int width = rows.Width;
        while (width > FewestColumns && HoldsRemarks(rows.Column(width - 1)))
            width--;
        return width == rows.Width ? rows : rows.Choose([.. Enumerable.Range(0, width)]);

        bool HoldsRemarks(Column column)
        {
            bool isList = RoleOf(rows.Text(0, column.Index)) != Role.Attribute && column.IsUnique
                && IsFilledFromTop(rows, column.Index);
            return !isList && Enumerable.Range(0, column.Index).Select(rows.Column).All(column.IsApartFrom);
        }
    }

    private static bool IsFilledFromTop(Table rows, int column) =>
        rows.AllRows(row => row == 0 || rows[row, column] == Table.Blank || rows[row - 1, column] != Table.Blank);
}
