using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Formats.Graphs;

/// <summary>An adjacency matrix: the same names along both edges, or a square of numbers without names.</summary>
/// <param name="frame">The rows of the matrix.</param>
/// <param name="format">What to call the format.</param>
/// <param name="columns">For each vertex its column.</param>
/// <param name="titles">For each column of the file the cell that names it, or null.</param>
/// <param name="labelColumn">The column with the names of the rows, or -1.</param>
internal sealed class SquareMatrix(Frame frame, GraphFormat format, int[] columns, int[]? titles, int labelColumn)
    : Shape(frame)
{
    /// <summary>So many rows tell a matrix. Reading it checks all.</summary>
    private const int SampleRows = 100;

    /// <summary>More columns without a row are no sizes, notes or totals, but a matrix that was cut short.</summary>
    private const int MostFacts = 5;

    private readonly int size = columns.Length;

    public static SquareMatrix? Find(Table table, GraphFormat format)
    {
        Table sample = table.Slice(0, SampleRows);
        int top = sample.FindRow(row => !sample.IsLone(row));
        if (top < 0 || top + 1 == table.RowCount)
            return null;
        for (int r = top; r < Math.Min(top + HeaderSearch.MaxTitleRows, sample.RowCount - 1); r++)
        {
            if ((r == top || sample[r].Length > 3) && Labelled(table, r, format) is { } labelled)
                return labelled;
            if (sample.IsNumeric(r))
                break;
        }

        // R and NumPy leave out the names of the rows, or all names.
        int width = table[top].Length;
        int[] all = [.. Enumerable.Range(0, width)];
        if (IsSquare(table, top, width))
            return new(new(table.Slice(top), -1, mayHaveTotals: false), format, all, null, -1);
        return IsSquare(table, top + 1, width) && !table.AllCells(top, 0, table.Pool.IsBit)
            && new HeaderSearch(table).ByEnds() < 0
                ? new(new(table, top, mayHaveTotals: false), format, all, [.. table[top]], -1)
                : null;
    }

    public override Graph ReadGraph(TextInput input)
    {
        var draft = new GraphDraft(input, format) { ListingsPerEdge = 2 };
        NameTable names = ForEachEntry(input, (u, v, cell) =>
            draft.Add(u, v, draft.KeepsListing ? PairList.Weight(Frame.Body, cell) : null));
        Noun? noun = labelColumn < 0 ? null : HeaderWords.NounOf(Frame.Body.Title(labelColumn));
        draft.Wording = Wording.Plain with { Item = noun ?? Wording.Plain.Item };
        draft.Reading = Reading("in which a cell that is not blank or 0 is a conflict");
        return draft.Build(names);
    }

    public override SparsePattern ReadPattern(TextInput input)
    {
        var entries = new EdgeBuffer();
        var names = VertexNames.Listed(ForEachEntry(input, (u, v, _) => entries.Add(u, size + v)).ToArray());
        names = input.Spelling?.Spell(names, size, input) ?? names;
        input.Finish();
        return new SparsePattern(size, AdjacencyBuilder.Build(2 * size, entries), firstName: 1)
        {
            Format = format,
            Reading = Reading("in which a cell that is not blank or 0 is an entry"),
            Warnings = input.Warnings,
            RowNames = names,
            ColumnNames = names,
        };
    }

    private string Reading(string rule) => Reading(
        size, $"a square matrix, {rule}", column => column == labelColumn || Array.BinarySearch(columns, column) >= 0);

    private NameTable ForEachEntry(TextInput input, Action<int, int, int> add)
    {
        (Table body, var names, input.Line) = (Frame.Body, new NameTable(input), Frame.HeaderLine);
        for (int v = 0; v < size; v++)
        {
            if ((titles is null ? names.Add(v + 1) : names.Add(body.Pool[titles[columns[v]]])) != v)
                throw input.Fault($"Two columns of the matrix are named {body.Pool[titles![columns[v]]]}.");
        }

        var lookup = VertexNames.Listed(names.ToArray());
        int rows = 0, fullRows = 0;
        bool lastIsFull = true;
        for (int row = 0; row < body.RowCount; row++, rows++)
        {
            input.Line = body.Line(row);
            int u = labelColumn < 0 ? row : lookup.FindLeniently(body.Text(row, labelColumn));
            if ((u < 0 || u >= size) && row >= size && body.Slice(row).AllRows(note => body.IsLone(row + note)))
            {
                input.Warn($"The text from line {input.Line} on was read as a note below the matrix.");
                break;
            }

            if (u < 0)
            {
                throw input.Fault($"The matrix has a row {body.Pool[body[row, labelColumn]]}, but no column of that "
                    + $"name. If the rows are groups of the columns, use --format incidence.");
            }

            if (u >= size || body[row].Length > (titles?.Length ?? size))
                throw input.Fault($"The matrix has {size} columns, and this row does not fit that size.");
            for (int v = 0; v < size && columns[v] < body[row].Length; v++)
            {
                if (body.Pool.IsSet(body[row, columns[v]]))
                    add(u, v, body[row, columns[v]]);
            }

            lastIsFull = body[row].Length > columns[^1];
            fullRows += lastIsFull ? 1 : 0;
        }

        // Only a table with separators can leave cells empty.
        bool endsEarly = !lastIsFull && fullRows == rows - 1 && body.Separator == CsvRow.Blanks;
        return rows >= size && !endsEarly ? names : throw input.Fault($"The file is cut short: the matrix has {size} "
            + $"columns, but fewer full rows. If the rows are groups of the columns, use --format incidence.");
    }

    private static SquareMatrix? Labelled(Table table, int r, GraphFormat format)
    {
        Table below = table.Slice(r + 1, SampleRows);
        CellPool pool = table.Pool;
        int[] header = [.. table[r]];
        int side = below.NextFilledColumn(0);
        if (side < header.Length && (!pool.IsNumber(header[side]) || header.Length > 3 && AreBits(below, side + 1))
            && Fit(header, side) is { } withCorner)
        {
            return withCorner;
        }

        // R leaves out the corner.
        if (below.AllRows(row => below[row].Length == header.Length + 1))
            return !pool.IsNumber(header[0]) || AreBits(below, 1) ? Fit([Table.Blank, .. header], 0) : null;

        // The names may stand after a row number, or on the right.
        int named = Array.FindIndex([.. below[0]], cell => !pool.IsMark(cell) && header.Contains(cell));
        return named > side && header.Length > 4
            ? Fit([.. header, .. named < header.Length ? [] : new[] { Table.Blank }], named)
            : null;

        // The rows must be named as the columns are. A large matrix may have slips, which reading it names.
        SquareMatrix? Fit(int[] titles, int labelColumn)
        {
            int[] columns = [.. Enumerable.Range(0, titles.Length).Where(column => column != labelColumn
                && (titles[column] != Table.Blank || column > labelColumn && below.Column(column).Filled > 0))];
            var unseen =
                new HashSet<string>(columns.Select(c => pool.Text(titles[c])), StringComparer.OrdinalIgnoreCase);
            if (below.FindRow(row => unseen.Contains(below.Text(row, labelColumn))) < 0)
                return null;
            columns = [.. columns.Except(FindFacts(table.Slice(r + 1), labelColumn, titles, columns))];
            HashSet<int> labels = [.. columns.Select(column => titles[column])];
            bool IsData(Table rows, int row) => labels.Contains(rows[row, labelColumn])
                || !(Frame.IsTotal(rows, row)
                    || (row == rows.RowCount - 1 && rows.Text(row, labelColumn) is "All" or ""));
            Table body = below.Where(row => IsData(below, row));
            bool isAll = table.IsWhole && table.RowCount - r - 1 <= SampleRows;
            if (columns.Length < 2 || columns.Length < 4 && (!isAll || body.RowCount != columns.Length))
                return null;
            int matches = body.CountRows(row => unseen.Remove(body.Text(row, labelColumn)));
            if ((columns.Length < 4 ? matches < body.RowCount : 2 * matches <= body.RowCount)
                || 2 * body.CountRows(row => Array.TrueForAll(columns, c => pool.IsMark(body[row, c])))
                    <= body.RowCount)
            {
                return null;
            }

            var frame = new Frame(table, r, mayHaveTotals: false, mayRepeatHeader: false);
            frame.DropTotals(row => !IsData(frame.Body, row));
            return new(frame, format, columns, titles, labelColumn);
        }
    }

    /// <summary>
    /// The columns that are no vertices: totals, and a few sizes or notes that have no row of their name.
    /// </summary>
    private static List<int> FindFacts(Table rows, int labelColumn, int[] titles, int[] columns)
    {
        Column names = rows.Column(labelColumn);
        int[] rowless = Array.FindAll(columns, column => !names.Has(titles[column]));
        List<int> facts = rowless.Length > MostFacts || columns.Length - rowless.Length < 3
            ? []
            : [.. rowless.Where(IsFact)];
        int[] rest = [.. columns.Except(facts)];

        // A vertex may be called sum, so a column that has a row of its name must add up too.
        if (rest is [var first, _, .., var last] && (IsTotal(last) && !names.Has(titles[last])
            || (IsTotal(last) || !names.Has(titles[last])) && MarkColumns.AddsUp(rows, first, last)))
        {
            facts.Add(last);
        }

        return facts;

        bool IsTotal(int column) =>
            rows.Pool.Text(titles[column]) is var title && (HeaderWords.IsTotal(title) || title == "All");

        bool IsFact(int column) => !rows.Pool.IsNumber(titles[column])
            && (IsTotal(column)
                || (HeaderWords.RoleOf(rows.Pool.Text(titles[column])) == Role.Attribute && !IsBits(column))
                || 2 * rows.CountRows(row => !rows.Pool.IsMark(rows[row, column])) > rows.Column(column).Filled
                || column < columns.Except(rowless).First() && rows.AllRows(
                    row => rows.Pool.IsSet(rows[row, column]) || Frame.IsTotal(rows, row)));

        bool IsBits(int column) =>
            rows.Column(column).Filled > 0 && rows.AllRows(row => rows.Pool.IsBit(rows[row, column]));
    }

    /// <summary>Whether rows of numbers are square, and hold only 0 and 1 or mirror each other.</summary>
    private static bool IsSquare(Table table, int first, int size)
    {
        int count = table.RowCount - first;
        if (size < 3 || count > size || count < size && table.IsWhole && count <= SampleRows)
            return false;
        Table rows = table.Slice(first, SampleRows);
        if (!rows.AllRows(row => rows[row].Length == size && rows.Filled(row) == size && rows.IsNumeric(row)))
            return false;

        bool isHollow = rows.AllRows(row => !rows.Pool.IsSet(rows[row, row]));
        bool isSymmetric = rows.AllRows(i => Enumerable.Range(0, i).All(j => rows[i, j] == rows[j, i]));
        return AreBits(rows, 0) || (size < 5 ? isHollow && isSymmetric : isHollow || isSymmetric);
    }

    private static bool AreBits(Table rows, int firstColumn) =>
        rows.AllRows(row => rows.AllCells(row, firstColumn, rows.Pool.IsBit));
}
