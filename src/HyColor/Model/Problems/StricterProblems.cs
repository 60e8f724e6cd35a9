using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// The problems whose every coloring also solves a problem of derivatives. On stencils and bands they are often just as
/// good, and the plain searches find patterns in them that moving one item at a time does not.
/// </summary>
internal static class StricterProblems
{
    /// <summary>Those that may do with fewer colors than a count, each with the place of its first item.</summary>
    public static IEnumerable<(ItemKind Problem, int FirstItem)> Of(ItemKind items, int colorCount)
    {
        EntryGraph entries = items.Entries!;
        if (entries.IsBidirectional)
        {
            yield return (new MatrixKind(items.Pattern!, colorsColumns: true), 0);
            yield return (new MatrixKind(items.Pattern!, colorsColumns: false), entries.ColumnCount);
        }
        else if (entries.IsAcyclic)
        {
            yield return (new HessianKind(ProblemKind.Star, items.Graph!), 0);
        }
        else if (entries.Graph.MaxDegree + 1 < colorCount && 2L * items.Count <= Adjacency.MaxVertices)
        {
            yield return (new MatrixKind(WithDiagonal(entries.Graph), colorsColumns: true), 0);
        }
    }

    private static SparsePattern WithDiagonal(Adjacency graph)
    {
        int size = graph.VertexCount;
        int[] lengths = new int[2 * size];
        for (int line = 0; line < lengths.Length; line++)
            lengths[line] = graph.Degree(line % size) + 1;

        var incidence = new Adjacency(lengths);
        for (int vertex = 0; vertex < size; vertex++)
        {
            Span<int> rows = incidence.Row(size + vertex);
            int diagonal = Adjacency.Below(graph[vertex], vertex).Length;
            graph[vertex][..diagonal].CopyTo(rows);
            rows[diagonal] = vertex;
            graph[vertex][diagonal..].CopyTo(rows[(diagonal + 1)..]);

            Span<int> columns = incidence.Row(vertex);
            for (int i = 0; i < rows.Length; i++)
                columns[i] = size + rows[i];
        }

        return new SparsePattern(size, incidence);
    }
}
