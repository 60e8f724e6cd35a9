using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// Removes the vertices of a small graph that cannot decide whether k colors suffice: those with fewer than k
/// neighbors, and those whose neighbors are all neighbors of one other vertex, whose color they can copy.
/// </summary>
internal static class Domination
{
    /// <summary>
    /// The vertices that stay, ascending, and those that go, in an order in which greedy puts them back.
    /// </summary>
    /// <param name="graph">The graph.</param>
    /// <param name="colorCount">The number of colors, k.</param>
    /// <param name="protectedCount">So many first vertices stay in any case.</param>
    /// <param name="budget">Is charged for the work.</param>
    public static (int[] Kept, int[] Removed) Reduce(Adjacency graph, int colorCount, int protectedCount, Budget budget)
    {
        var bits = new Bits();
        BitMatrix matrix = BitMatrix.Of(graph, budget);
        ulong[] kept = new ulong[matrix.Words];
        ulong[] dominators = new ulong[matrix.Words];
        for (int v = 0; v < graph.VertexCount; v++)
            Bits.Add(kept, v);

        var removed = new Stack<int>();
        int removedBefore = -1;
        while (removed.Count > removedBefore && !budget.IsExhausted)
        {
            removedBefore = removed.Count;
            for (int v = graph.VertexCount - 1; v >= protectedCount; v--)
            {
                if (Bits.Get(kept, v) == 1 && IsRedundant(v))
                {
                    Bits.Remove(kept, v);
                    removed.Push(v);
                }
            }
        }

        return ([.. Enumerable.Range(0, graph.VertexCount).Where(v => Bits.Get(kept, v) == 1)], [.. removed]);

        bool IsRedundant(int vertex)
        {
            kept.CopyTo(dominators, 0);
            Bits.Remove(dominators, vertex);
            int degree = 0;
            foreach (int u in Bits.Common(matrix[vertex], kept))
            {
                bits.IntersectWith(dominators, matrix[u]);
                degree++;
            }

            budget.Spend((degree + 1L) * (4 + matrix.Words / 4));
            return degree < colorCount || dominators.AsSpan().ContainsAnyExcept(0UL);
        }
    }
}
