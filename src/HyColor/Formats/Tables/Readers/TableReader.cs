using HyColor.Formats.Drafts;
using HyColor.Formats.Text;
using HyColor.Model;

namespace HyColor.Formats.Tables;

/// <summary>Reads a table as its layout says, and tells in one sentence what was read and what was not.</summary>
/// <param name="input">The file.</param>
/// <param name="layout">How to read it.</param>
/// <param name="asked">The format that the user named, or null.</param>
internal sealed class TableReader(TextInput input, TableLayout layout, GraphFormat? asked)
{
    public TextInput Input => input;

    public TableLayout Layout => layout;

    /// <summary>The sheet that the table is on, if it has one.</summary>
    public string? Sheet { get; init; }

    public string[] OtherSheets { get; init; } = [];

    /// <summary>What to call the format. That of pairs or a matrix is as the user gave it.</summary>
    public GraphFormat Format => asked is GraphFormat.Csv or GraphFormat.EdgeList ? asked.Value : layout.Format;

    public Graph ReadGraph() => layout.Shape switch
    {
        Shape.Pairs => new PairReader(this).Read(),
        Shape.Neighbors => ReadNeighbors(),
        Shape.Square => new SquareReader(this).ReadGraph(),
        _ => new GroupReader(this).ReadGraph(),
    };

    public SparsePattern ReadPattern() => layout.Shape switch
    {
        Shape.Pairs or Shape.Neighbors => throw input.FaultAt(null, "Columns and rows need a matrix, and this table "
            + "lists edges. If each row names a row of the matrix and then a column, use format=memberships. "
            + "If it lists the columns of one row, use format=groups."),
        Shape.Square => new SquareReader(this).ReadPattern(),
        _ => new GroupReader(this).ReadPattern(),
    };

    /// <summary>A graph whose vertices go by the noun in the title of a column.</summary>
    public GraphDraft NewDraft(int column) => new(input, Format)
    {
        Wording = Wording.Plain with { Item = HeaderWords.NounOf(layout.Body.Title(column)) ?? Wording.Plain.Item },
    };

    /// <summary>The sentence on what was understood, which names all that was left out.</summary>
    /// <param name="rows">How many rows were read.</param>
    /// <param name="meaning">What they were read as.</param>
    public string Sentence(long rows, string meaning)
    {
        Frame frame = layout.Frame;
        string sheet = Sheet is null ? "" : $" of the sheet {Message.Quoted(Sheet)}";
        List<string> clauses = [$"Read {Message.Count(rows, "row")}{sheet} as {meaning}"];
        int[] read = [.. layout.Columns, layout.Weight, layout.Switch];
        if (frame.Body.FilledColumns().Except(read).Select(frame.NameOf).ToArray() is [_, ..] unread)
            clauses.Add(Message.NotRead("column", unread));
        string verb = frame.TotalRows == 1 ? "was" : "were";
        if (frame.TotalRows > 0)
            clauses.Add($"{Message.Count(frame.TotalRows, "row")} of totals {verb} left out");
        if (frame.NoteLine > 0)
            clauses.Add(((Message)$"the text from line {frame.NoteLine} on was left out as a note").ToString());
        if (OtherSheets.Length > 0)
            clauses.Add(Message.NotRead("sheet", Array.ConvertAll(OtherSheets, Message.Quoted)));
        return string.Join("; ", clauses) + ".";
    }

    public InputException NameIsMissing() =>
        input.Fault($"The row lacks its name in column {layout.Frame.NameOf(layout.Columns[0])}.");

    private Graph ReadNeighbors()
    {
        Table rows = layout.Lists!;
        var names = new NameTable(input);
        GraphDraft draft = NewDraft(layout.Columns.FirstOrDefault());
        draft.ListingsPerEdge = 2;
        draft.Reading = Sentence(rows.RowCount, rows.ListsPositions
            ? "lists of neighbors: each row is a vertex, and conflicts with the rows whose positions it lists"
            : "lists of neighbors: the first name of a row conflicts with each of the others");
        for (int row = 0; row < rows.RowCount; row++)
        {
            input.Line = rows.Line(row);
            if (rows[row, 0] == Table.Blank && rows.Header.Length > 0)
                throw NameIsMissing();
            draft.RequireRoom(rows[row].Length);
            int head = names.Add(rows.Pool.Cells, rows.Opening(row));
            foreach (int cell in rows[row][(rows[row].IndexOfAnyExcept(Table.Blank) + 1)..])
            {
                if (cell != Table.Blank)
                    draft.Add(head, names.Add(rows.Pool.Cells, cell));
            }
        }

        return draft.Build(names);
    }
}
