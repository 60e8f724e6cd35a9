using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Lists vertices from some seeds outward, always taking the one with most neighbors among those listed.
/// </summary>
internal sealed class SubgraphGrowth
{
    private readonly Adjacency graph;
    private readonly BucketQueue outside;
    private readonly List<int> order = [];

    public SubgraphGrowth(Adjacency graph, int[] seeds, Budget budget)
    {
        this.graph = graph;
        SeedCount = seeds.Length;
        outside = new BucketQueue(graph.VertexCount, graph.MaxDegree, _ => graph.MaxDegree);
        budget.Spend(5L * graph.VertexCount);
        foreach (int v in seeds)
        {
            outside.Remove(v);
            Append(v, budget);
        }
    }

    public int SeedCount { get; }

    /// <summary>The first vertices of the list, or all.</summary>
    public int[] Take(int count, Budget budget)
    {
        count = Math.Min(count, graph.VertexCount);
        while (order.Count < count)
            Append(outside.PopMin(), budget);
        return [.. order[..count]];
    }

    private void Append(int vertex, Budget budget)
    {
        order.Add(vertex);

        // Of equals, the queue gives the one lowered last, so go backward and end on the deepest.
        ReadOnlySpan<int> neighbors = graph[vertex];
        for (int i = neighbors.Length - 1; i >= 0; i--)
            outside.Lower(neighbors[i], 1);
        budget.Spend(20 + 5L * neighbors.Length);
    }
}
