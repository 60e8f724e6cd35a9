using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>Makes a total coloring of an edge coloring, in one pass and without the conflict graph.</summary>
internal static class TotalColoring
{
    /// <summary>Each vertex takes the lowest color that its edges and neighbors leave. The edges keep theirs.</summary>
    public static int[] Extend(Adjacency graph, EdgeNumbers numbers, int[] edgeColors)
    {
        int[] colors = new int[graph.VertexCount + edgeColors.Length];
        edgeColors.CopyTo(colors, graph.VertexCount);
        int[] edges = new int[graph.MaxDegree];
        int[] takenAt = new int[2 * graph.MaxDegree + 1];
        Action<int, Span<int>> edgesAt = numbers.Sweep();
        for (int v = 0; v < graph.VertexCount; v++)
        {
            ReadOnlySpan<int> neighbors = graph[v];
            edgesAt(v, edges);
            for (int i = 0; i < neighbors.Length; i++)
            {
                takenAt[edgeColors[edges[i]]] = v + 1;
                if (neighbors[i] < v)
                    takenAt[colors[neighbors[i]]] = v + 1;
            }

            colors[v] = takenAt.AsSpan().IndexOfAnyExcept(v + 1);
        }

        return colors;
    }
}
