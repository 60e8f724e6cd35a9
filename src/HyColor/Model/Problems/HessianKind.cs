using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// Star or acyclic coloring. The items are the vertices of a graph, which are the columns of a symmetric matrix.
/// Neighbors conflict, so that the diagonal can be read off.
/// </summary>
internal sealed class HessianKind(ProblemKind kind, Graph graph, SparsePattern? pattern = null) : DerivativeKind
{
    public override ProblemKind Kind => kind;

    public override int Count => graph.VertexCount;

    public override Graph Graph => graph;

    public override SparsePattern? Pattern => pattern;

    public override Graph Pairs => graph;

    public override EntryGraph Entries => field ??= new EntryGraph(kind, graph.Adjacency, Count);

    /// <exception cref="ArgumentException">The matrix is not square.</exception>
    public static HessianKind Of(ProblemKind kind, SparsePattern pattern)
    {
        int size = pattern.RowCount;
        if (pattern.ColumnCount != size)
        {
            throw new ArgumentException(
                FormattableString.Invariant($"A matrix of {size} rows and {pattern.ColumnCount} columns ")
                + "is no Hessian, since it is not square. Color its columns, its rows or both.",
                nameof(pattern));
        }

        var edges = new EdgeBuffer();
        for (int row = 0; row < size; row++)
        {
            foreach (int vertex in pattern.Incidence[row])
            {
                int column = vertex - size;
                if (column != row)
                    edges.Add(row, column);
            }
        }

        VertexNames names = pattern.ColumnNames ?? VertexNames.Counting(size, pattern.FirstName);
        var graph = new Graph(AdjacencyBuilder.Build(size, edges), names) { Wording = pattern.Wording };
        return new HessianKind(kind, graph, pattern);
    }
}
