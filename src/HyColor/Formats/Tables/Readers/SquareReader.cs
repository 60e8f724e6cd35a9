using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using HyColor.Storage;

namespace HyColor.Formats.Tables;

/// <summary>Reads an adjacency matrix, and refuses one whose rows do not all fit its columns.</summary>
internal sealed class SquareReader(TableReader table)
{
    private const string IfGroups = "If the rows are groups of the columns, use format=incidence.";

    private readonly TextInput input = table.Input;
    private readonly Table body = table.Layout.Body;
    private readonly int label = table.Layout.Columns[0];
    private readonly int[] columns = table.Layout.Columns[1..];

    private int Size => columns.Length;

    public Graph ReadGraph()
    {
        GraphDraft draft = table.NewDraft(label);
        draft.ListingsPerEdge = 2;
        NameTable names = ForEachEntry((u, v, cell) =>
            draft.Add(u, v, draft.KeepsListing ? PairReader.Weight(body.Pool[cell], body.Separator) : null));
        draft.Reading = table.Sentence(Size, "a square matrix, in which a cell that is not blank or 0 is a conflict");
        return draft.Build(names);
    }

    public SparsePattern ReadPattern()
    {
        var entries = new EdgeBuffer();
        VertexNames names = VertexNames.Listed(ForEachEntry((u, v, _) => entries.Add(u, Size + v)).ToArray());
        names = input.Spelling?.Spell(names, Size, input) ?? names;
        input.Finish();
        return new SparsePattern(Size, AdjacencyBuilder.Build(2 * Size, entries), firstName: 1)
        {
            Format = table.Format,
            Reading = table.Sentence(Size, "a square matrix, in which a cell that is not blank or 0 is an entry"),
            Warnings = input.Warnings,
            RowNames = names,
            ColumnNames = names,
        };
    }

    private ReadOnlySpan<byte> LabelOf(int row) => body.Pool[body[row, label]];

    private NameTable ForEachEntry(Action<int, int, int> add)
    {
        Frame frame = table.Layout.Frame;
        var names = new NameTable(input);
        input.Line = frame.HeaderLine;
        for (int v = 0; v < Size; v++)
        {
            ReadOnlySpan<byte> title = body.Pool[frame.HeaderCell(columns[v])];
            if ((frame.HeaderLine == 0 ? names.Add(v + 1) : names.Add(title)) != v)
                throw input.Fault($"Two columns of the matrix are named {title}.");
        }

        var lookup = VertexNames.Listed(names.ToArray());
        bool[] hasRow = new bool[Size];
        int repeated = -1;
        int row = 0, width = Math.Max(Math.Max(body.Header.Length, label + 1), Size);
        for (; row < body.RowCount; row++)
        {
            input.Line = body.Line(row);
            int u = label < 0 ? row : lookup.FindLeniently(body.Text(row, label));
            if ((u < 0 || u >= Size) && row >= Size && body.Slice(row) is var rest && rest.AllRows(rest.IsLone))
            {
                input.Warn($"The text from line {input.Line} on was read as a note below the matrix.");
                break;
            }

            if (u < 0)
                throw input.Fault($"The matrix has a row {LabelOf(row)}, but no such column. {IfGroups}");
            if (u >= Size || body[row].Length > width)
                throw input.Fault($"The matrix has {Size} columns, and this row does not fit that size.");
            repeated = hasRow[u] ? row : repeated;
            hasRow[u] = true;
            for (int v = 0; v < Size && columns[v] < body[row].Length; v++)
            {
                if (body.Pool.IsSet(body[row, columns[v]]))
                    add(u, v, body[row, columns[v]]);
            }
        }

        if (repeated >= 0 && Array.IndexOf(hasRow, false) is >= 0 and int missing)
        {
            throw input.FaultAt(body.Line(repeated),
                $"The matrix has a second row {LabelOf(repeated)}, and no row {lookup[missing].AsSpan()}.");
        }

        if (repeated >= 0)
            input.Warn($"The matrix has a second row {LabelOf(repeated)}. Both were read.");

        // Only a table with separators can leave cells empty.
        bool endsEarly = body.Separator == CsvRow.Blanks && body.FindRow(r => body[r].Length <= columns[^1]) == row - 1;
        return row >= Size && !endsEarly
            ? names
            : throw input.Fault(
                $"The file is cut short: the matrix has {Size} columns, but fewer full rows. {IfGroups}");
    }
}
