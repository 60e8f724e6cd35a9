using HyColor.Storage;

namespace HyColor.Model;

/// <summary>Numbers the edges of a graph by their lower and then their higher end, at 4 bytes a vertex.</summary>
internal sealed class EdgeNumbers
{
    private readonly Adjacency graph;

    /// <summary>For each vertex, the number of the first edge whose lower end it is.</summary>
    private readonly int[] first;

    public EdgeNumbers(Adjacency graph)
    {
        this.graph = graph;
        first = new int[graph.VertexCount + 1];
        for (int v = 0; v < graph.VertexCount; v++)
            first[v + 1] = first[v] + graph.Degree(v) - Adjacency.Below(graph[v], v).Length;
    }

    public ReadOnlySpan<int> HigherNeighbors(int vertex) => graph[vertex][^(first[vertex + 1] - first[vertex])..];

    /// <summary>The number of the edge between two vertices, or -1.</summary>
    public int Find(int u, int v)
    {
        int lower = Math.Min(u, v);
        int place = HigherNeighbors(lower).BinarySearch(Math.Max(u, v));
        return place < 0 ? -1 : first[lower] + place;
    }

    /// <summary>
    /// A function that writes the numbers of a vertex's edges, in the order of its neighbors. It must be called for
    /// every vertex in turn, and so needs no search.
    /// </summary>
    public Action<int, Span<int>> Sweep()
    {
        int[] next = [.. first];
        return (vertex, edges) =>
        {
            ReadOnlySpan<int> neighbors = graph[vertex];
            int lowerCount = neighbors.Length - HigherNeighbors(vertex).Length;

            // The edges of a lower neighbor are met in their order, so each takes that neighbor's next number.
            for (int i = 0; i < lowerCount; i++)
                edges[i] = next[neighbors[i]]++;
            for (int i = lowerCount; i < neighbors.Length; i++)
                edges[i] = first[vertex] + i - lowerCount;
        };
    }

    public (int Lower, int Higher) EndsOf(int edge)
    {
        int lower = 0;
        int beyond = graph.VertexCount;
        while (beyond - lower > 1)
        {
            int middle = (lower + beyond) / 2;
            if (first[middle] <= edge)
                lower = middle;
            else
                beyond = middle;
        }

        return (lower, HigherNeighbors(lower)[edge - first[lower]]);
    }
}
