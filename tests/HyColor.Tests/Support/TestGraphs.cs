using HyColor.Storage;

namespace HyColor.Tests.Support;

/// <summary>Seeded and well-known graphs.</summary>
internal static class TestGraphs
{
    public static Adjacency Of(int vertexCount, params IEnumerable<(int U, int V)> edges)
    {
        var buffer = new EdgeBuffer();
        foreach ((int u, int v) in edges)
            buffer.Add(u, v);
        return AdjacencyBuilder.Build(vertexCount, buffer);
    }

    public static IEnumerable<(int U, int V)> Pairs(int count) =>
        from u in Enumerable.Range(0, count) from v in Enumerable.Range(0, u) select (v, u);

    public static IEnumerable<(int U, int V)> Edges(Adjacency graph) =>
        from u in Enumerable.Range(0, graph.VertexCount) from v in graph[u].ToArray() where u < v select (u, v);

    public static Adjacency Random(int vertexCount, double density, int seed)
    {
        var random = new Random(seed);
        return Of(vertexCount, Pairs(vertexCount).Where(_ => random.NextDouble() < density));
    }

    /// <summary>A random graph in which vertex v can have the color v mod <paramref name="colors"/>.</summary>
    public static Adjacency Planted(int vertexCount, int colors, double density, int seed) =>
        Of(vertexCount, Edges(Random(vertexCount, density, seed)).Where(edge => edge.U % colors != edge.V % colors));

    /// <summary>A graph small enough for brute force, of any density.</summary>
    public static Adjacency Small(int seed)
    {
        var random = new Random(seed);
        return Random(random.Next(13), random.NextDouble(), seed);
    }

    /// <summary>The Mycielski graph that needs so many colors, at least 2, and has no triangle.</summary>
    public static Adjacency Mycielski(int colors)
    {
        if (colors == 2)
            return Of(2, (0, 1));
        Adjacency smaller = Mycielski(colors - 1);
        int n = smaller.VertexCount;
        return Of(2 * n + 1, Edges(smaller)
            .SelectMany(edge => new[] { edge, (edge.U + n, edge.V), (edge.U, edge.V + n) })
            .Concat(Enumerable.Range(n, n).Select(copy => (copy, 2 * n))));
    }
}
