using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// The k-cores of a graph (Seidman 1983): what is left when vertices of degree below k are deleted again and again.
/// They are peeled level by level with a plain queue, which touches one number per edge where buckets touch four.
/// </summary>
internal sealed class CoreDecomposition
{
    private readonly List<int> coreSizes = [];

    /// <param name="graph">The graph.</param>
    /// <param name="floor">
    /// Cores below this are not told apart. Their vertices then go in one sweep through memory, which on a large
    /// sparse graph is several times as fast as level by level.
    /// </param>
    public CoreDecomposition(Adjacency graph, int floor = 0)
    {
        int n = graph.VertexCount;
        int[] degree = LargeArray.Unset<int>(n), remaining = LargeArray.Unset<int>(n);
        int level = Math.Max(0, floor - 1), listed = 0, queueEnd = n;

        // The order is filled from its end and doubles as the queue.
        Order = LargeArray.Unset<int>(n);
        for (int v = 0; v < n; v++)
        {
            degree[v] = graph.Degree(v);
            if (degree[v] <= level)
                Order[--queueEnd] = v;
            else
                remaining[listed++] = v;
        }

        for (int unpeeled = n; unpeeled > 0;)
        {
            while (coreSizes.Count <= level)
                coreSizes.Add(unpeeled);
            unpeeled = Peel(graph, degree, level, unpeeled, queueEnd);
            (listed, queueEnd) = QueueLevel(remaining.AsSpan(0, listed), degree, ++level, unpeeled);
        }
    }

    /// <summary>
    /// The vertices, deepest core first. One outside the k-core has fewer than k neighbors before it.
    /// </summary>
    public int[] Order { get; }

    /// <summary>The largest k whose core has a vertex.</summary>
    public int Degeneracy => coreSizes.Count - 1;

    /// <summary>The k-core is so many vertices at the start of <see cref="Order"/>.</summary>
    public int CoreSize(int k) => k < coreSizes.Count ? coreSizes[k] : 0;

    private (int Listed, int QueueEnd) QueueLevel(Span<int> remaining, int[] degree, int level, int queueEnd)
    {
        int kept = 0;
        foreach (int v in remaining)
        {
            if (degree[v] == level)
                Order[--queueEnd] = v;
            remaining[kept] = v;
            kept += degree[v] > level ? 1 : 0;
        }

        return (kept, queueEnd);
    }

    private int Peel(Adjacency graph, int[] degree, int level, int queueStart, int queueEnd)
    {
        int[] order = Order;
        while (queueStart > queueEnd)
        {
            int batchEnd = Math.Max(queueEnd, queueStart - Adjacency.WarmBatch);
            graph.Warm(order.AsSpan(batchEnd..queueStart));
            while (queueStart > batchEnd)
            {
                // A peeled vertex is counted down too. It only sinks further below the level, so it needs no test.
                foreach (int u in graph[order[--queueStart]])
                {
                    if (--degree[u] == level)
                        order[--queueEnd] = u;
                }
            }
        }

        return queueEnd;
    }
}
