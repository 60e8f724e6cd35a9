using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// The paper's MddSort (Algorithm 5): removes the vertices of least mixed degree again and again, where a remaining
/// neighbor counts 1 and a removed one λ. Counted in tenths, the mixed degree is an integer and fits buckets.
/// </summary>
internal static class MddSort
{
    private const int Tenths = 10;

    /// <summary>Each vertex's place in the order of removal, or null if the budget ends first.</summary>
    public static int[]? Ranks(Adjacency graph, double lambda, Budget budget)
    {
        int drop = Tenths - (int)Math.Round(Tenths * lambda);
        int n = graph.VertexCount;
        var queue = new BucketQueue(n, Tenths * graph.MaxDegree, v => Tenths * graph.Degree(v));
        int[] removed = new int[n];
        int[] rank = new int[n];
        for (int count = 0, updated = 0; count < n;)
        {
            int least = queue.MinKey;
            for (; count < n && queue.MinKey == least; count++)
            {
                removed[count] = queue.PopMin();
                rank[removed[count]] = count;
            }

            for (; updated < count; updated++)
            {
                foreach (int u in graph[removed[updated]])
                    queue.Lower(u, drop);
                if (!budget.Spend(20 + 4L * graph.Degree(removed[updated])))
                    return null;
            }
        }

        return rank;
    }
}
