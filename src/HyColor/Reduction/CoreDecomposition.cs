using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// The k-cores of a graph (Seidman 1983): what is left when vertices of degree below k are deleted again and again.
/// They are peeled level by level with a plain queue, which touches one number per edge where buckets touch four.
/// </summary>
internal sealed class CoreDecomposition
{
    private readonly List<int> coreSizes = [];

    public CoreDecomposition(Adjacency graph)
    {
        int n = graph.VertexCount;
        int[] degree = GC.AllocateUninitializedArray<int>(n), remaining = GC.AllocateUninitializedArray<int>(n);
        for (int v = 0; v < n; v++)
            (degree[v], remaining[v]) = (graph.Degree(v), v);

        // The order is filled from its end and doubles as the queue.
        Order = GC.AllocateUninitializedArray<int>(n);
        for (int level = 0, unpeeled = n, listed = n; unpeeled > 0; level++)
        {
            coreSizes.Add(unpeeled);
            (listed, int queueEnd) = QueueLevel(remaining.AsSpan(0, listed), degree, level, unpeeled);
            unpeeled = Peel(graph, degree, level, unpeeled, queueEnd);
        }
    }

    /// <summary>The vertices, deepest core first. One outside the k-core has fewer than k neighbors before it.</summary>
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
            // A peeled vertex is counted down too. It only sinks further below the level, so it needs no test.
            foreach (int u in graph[order[--queueStart]])
            {
                if (--degree[u] == level)
                    order[--queueEnd] = u;
            }
        }

        return queueEnd;
    }
}
