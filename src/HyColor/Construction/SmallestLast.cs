using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Matula and Beck's order (1983): a vertex of least degree goes last, and so on with the rest. Greedy in this order
/// takes at most one color more than the degeneracy.
/// </summary>
internal static class SmallestLast
{
    public static int[] Order(Adjacency graph)
    {
        int[] order = new int[graph.VertexCount];
        var queue = new BucketQueue(graph.VertexCount, graph.MaxDegree, graph.Degree);
        for (int i = order.Length - 1; i >= 0; i--)
        {
            order[i] = queue.PopMin();
            foreach (int u in graph[order[i]])
                queue.Lower(u, 1);
        }

        return order;
    }
}
