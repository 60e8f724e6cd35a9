using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// Merges twins: adjacent vertices with the same other neighbors, like the unknowns of one node of a finite element
/// mesh. Each color of the merged graph stands for <see cref="BlockSize"/> colors. That may miss the optimum, but it
/// brings out a regular structure that is lost among the twins.
/// </summary>
/// <param name="Merged">The graph with one vertex per block of twins.</param>
/// <param name="BlockSize">The most twins in a block.</param>
/// <param name="Places">For each vertex, its block times the block size plus its place in the block.</param>
internal sealed record Twins(Adjacency Merged, int BlockSize, long[] Places)
{
    /// <summary>Merges the twins. Null unless at least half of the vertices lie in sets of twins of one size.</summary>
    public static Twins? Merge(Adjacency graph, Budget budget)
    {
        if (FindLeaders(graph, budget.AllowAll()) is not { } leaders)
            return null;
        int[] sizes = new int[leaders.Length];
        foreach (int leader in leaders)
            sizes[leader]++;
        (int blockSize, int vertices) = leaders.CountBy(leader => sizes[leader]).MaxBy(pair => pair.Value);
        if (blockSize == 1 || 2L * vertices < leaders.Length)
            return null;

        // A larger set of twins is split into several blocks.
        var firsts = new List<int>();
        long[] places = new long[leaders.Length];
        long[] nextPlace = new long[leaders.Length];
        for (int v = 0; v < leaders.Length; v++)
        {
            ref long next = ref nextPlace[leaders[v]];
            if (next % blockSize == 0)
            {
                next = (long)firsts.Count * blockSize;
                firsts.Add(v);
            }

            places[v] = next;
            next++;
        }

        Adjacency? merged = InducedSubgraph.Of(graph, [.. firsts], budget);
        return merged is null ? null : new Twins(merged, blockSize, places);
    }

    public int[] Expand(int[] mergedColors) =>
        Array.ConvertAll(Places, place => mergedColors[place / BlockSize] * BlockSize + (int)(place % BlockSize));

    /// <summary>For each vertex, the first of it and its twins.</summary>
    private static int[]? FindLeaders(Adjacency graph, Budget budget)
    {
        int[] leaders = new int[graph.VertexCount];
        long[] sums = new long[graph.VertexCount];
        for (int v = 0; v < leaders.Length; v++)
        {
            // Twins have the same sum over themselves and their neighbors, which rules out nearly all other pairs.
            leaders[v] = v;
            sums[v] = v;
            foreach (int u in graph[v])
                sums[v] += u;
            foreach (int u in graph[v])
            {
                if (u < v && sums[u] == sums[v] && AreTwins(graph, u, v))
                {
                    leaders[v] = leaders[u];
                    break;
                }
            }

            if (!budget.Spend(40 + 2L * graph.Degree(v)))
                return null;
        }

        return leaders;
    }

    /// <summary>Whether two neighbors, the lower first, have the same row apart from each other.</summary>
    private static bool AreTwins(Adjacency graph, int lower, int higher)
    {
        ReadOnlySpan<int> a = graph[lower];
        ReadOnlySpan<int> b = graph[higher];
        int from = b.BinarySearch(lower);
        int to = a.BinarySearch(higher);
        if (a.Length != b.Length || from > to)
            return false;

        // Between the places where they name each other, the two rows are shifted by one.
        return a[..from].SequenceEqual(b[..from])
            && a[from..to].SequenceEqual(b[(from + 1)..(to + 1)])
            && a[(to + 1)..].SequenceEqual(b[(to + 1)..]);
    }
}
