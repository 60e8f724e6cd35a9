using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// The items are the columns of a matrix and then its rows. No two of them conflict as such, since any one may stay
/// blank and leave its entries to the other side.
/// </summary>
internal sealed class BidirectionalKind(SparsePattern pattern) : DerivativeKind
{
    public override ProblemKind Kind => ProblemKind.Bidirectional;

    public override int Count => pattern.Incidence.VertexCount;

    public override SparsePattern Pattern => pattern;

    public override VertexNames Names => field ??= NameItems();

    public override Wording Wording => Wording.Plain with { Item = new Noun("column or row", "columns and rows") };

    public override EntryGraph Entries => field ??= new EntryGraph(Kind, ColumnsFirst(), pattern.ColumnCount);

    public override string Describe(int item) => Names[item];

    private VertexNames.ListedNames NameItems()
    {
        VertexNames columns = new MatrixKind(pattern, colorsColumns: true).Names;
        VertexNames rows = new MatrixKind(pattern, colorsColumns: false).Names;
        int firstRow = pattern.ColumnCount;
        return new(Count, item => item < firstRow ? $"column {columns[item]}" : $"row {rows[item - firstRow]}", null);
    }

    /// <summary>The pattern's own graph has the rows first.</summary>
    private Adjacency ColumnsFirst()
    {
        int rowCount = pattern.RowCount;
        int columnCount = pattern.ColumnCount;
        int[] degrees = new int[Count];
        for (int vertex = 0; vertex < degrees.Length; vertex++)
            degrees[ItemOf(vertex)] = pattern.Incidence.Degree(vertex);

        var graph = new Adjacency(degrees);
        for (int vertex = 0; vertex < degrees.Length; vertex++)
        {
            ReadOnlySpan<int> neighbors = pattern.Incidence[vertex];
            Span<int> items = graph.Row(ItemOf(vertex));
            for (int i = 0; i < items.Length; i++)
                items[i] = ItemOf(neighbors[i]);
        }

        return graph;

        int ItemOf(int vertex) => vertex < rowCount ? columnCount + vertex : vertex - rowCount;
    }
}
