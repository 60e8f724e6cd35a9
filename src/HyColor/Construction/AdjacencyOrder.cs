using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Maximum cardinality search (Tarjan and Yannakakis 1984): next comes the vertex with the most neighbors before it.
/// Ties go to the one that was reached first, which on a grid keeps the region compact.
/// </summary>
internal static class AdjacencyOrder
{
    /// <summary>A key is the count of earlier neighbors in its upper half and the tie-break in its lower.</summary>
    private const long OneNeighbor = 1L << 32;

    /// <summary>The first vertex has the highest degree of so many draws, and so lies away from any border.</summary>
    private const int Draws = 64;

    /// <summary>The vertices in that order, or null if the budget ends first.</summary>
    public static int[]? Of(Adjacency graph, Rng rng, Budget budget)
    {
        const byte Reached = 1;
        const byte Taken = 2;
        int n = graph.VertexCount;
        int root = rng.Next(n);
        for (int draw = 1; draw < Draws; draw++)
        {
            int other = rng.Next(n);
            root = graph.Degree(other) > graph.Degree(root) ? other : root;
        }

        long[] keys = new long[n];
        keys[root] = 1;
        var queue = new MaxHeap(keys);
        int[] order = new int[n];
        byte[] state = new byte[n];
        int unreached = n;
        budget.AllowAll();
        for (int i = 0; i < n; i++)
        {
            int v = queue.Pop();
            order[i] = v;
            state[v] = Taken;
            foreach (int u in graph[v])
            {
                if (state[u] == Taken)
                    continue;
                int tieBreak = 0;
                if (state[u] != Reached)
                    tieBreak = unreached--;
                queue.AddToKey(u, OneNeighbor + tieBreak);
                state[u] = Reached;
            }

            if (!budget.Spend(100 + 8L * graph.Degree(v)))
                return null;
        }

        return order;
    }
}
