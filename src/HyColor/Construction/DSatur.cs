using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>DSatur (Brélaz 1979): always colors the vertex whose neighbors have the most different colors.</summary>
internal sealed class DSatur
{
    /// <summary>A key is the saturation in its upper half and the tie-break in its lower.</summary>
    private const long OneSaturation = 1L << 32;

    /// <summary>
    /// A vertex gets a word of seen colors for every so many neighbors, which bounds them by the graph's size.
    /// </summary>
    private const int NeighborsPerWord = 16;

    private readonly Adjacency graph;
    private readonly int[] colors;
    private readonly FirstFit firstFit;
    private readonly MaxHeap queue;

    // The colors seen around each vertex, as bits. A vertex of low degree has room for the low colors only.
    private readonly int[] seenStart;
    private readonly ulong[] seen;

    private DSatur(Adjacency graph, int maxColors, Func<int, int> tieBreak)
    {
        this.graph = graph;
        int n = graph.VertexCount;
        colors = Coloring.Blank(n);
        firstFit = new FirstFit(graph, colors);
        seenStart = new int[n + 1];
        long[] keys = new long[n];
        for (int v = 0; v < n; v++)
        {
            keys[v] = tieBreak(v);
            int words = Math.Min(Bits.WordsFor(maxColors), 1 + graph.Degree(v) / NeighborsPerWord);
            seenStart[v + 1] = checked(seenStart[v] + words);
        }

        seen = new ulong[seenStart[n]];
        queue = new MaxHeap(keys);
    }

    /// <summary>The textbook form, in which ties go to the vertex with the most uncolored neighbors.</summary>
    public static Coloring Color(Adjacency graph) => Color(graph, new Budget().AllowAll())!;

    /// <summary>The textbook form, or null if the budget ends first.</summary>
    public static Coloring? Color(Adjacency graph, Budget budget)
    {
        var state = new DSatur(graph, graph.MaxDegree + 1, graph.Degree);
        budget.Spend(20L * graph.VertexCount);
        while (state.queue.Count > 0)
        {
            int v = state.queue.Pop();
            state.Assign(v, state.firstFit.LowestFreeColor(v), tieBreakChange: -1);
            if (!budget.Spend(100 + 6L * graph.Degree(v)))
                return null;
        }

        return Coloring.Compacted(state.colors);
    }

    /// <summary>
    /// The form for repeated tries: ties fall at random, and ReColor is tried at the limit.
    /// Gives null when <paramref name="limit"/> colors do not suffice or the budget ends.
    /// </summary>
    public static int[]? TryColor(Adjacency graph, int limit, Rng rng, Budget budget)
    {
        var state = new DSatur(graph, limit, _ => rng.Next(int.MaxValue));
        var reColor = new ReColor(graph, state.colors, state.firstFit);
        budget.Spend(20L * graph.VertexCount);
        while (state.queue.Count > 0)
        {
            int v = state.queue.Pop();
            int color = state.firstFit.LowestFreeColor(v);
            if (color == limit)
            {
                if (!reColor.TryFree(v, limit, budget, out color, out int moved))
                    return null;

                // The moved neighbor's old color stays counted around it, which only blurs the order a little.
                state.Assign(moved, state.colors[moved], tieBreakChange: 0);
            }

            state.Assign(v, color, tieBreakChange: 0);
            if (!budget.Spend(100 + 6L * graph.Degree(v)))
                return null;
        }

        return state.colors;
    }

    private void Assign(int vertex, int color, int tieBreakChange)
    {
        colors[vertex] = color;
        foreach (int u in graph[vertex])
        {
            if (colors[u] != Coloring.None)
                continue;
            long change = (SeesFirstTime(u, color) ? OneSaturation : 0) + tieBreakChange;
            if (change != 0)
                queue.AddToKey(u, change);
        }
    }

    /// <summary>Whether the neighbor that just got this color is the vertex's first with it.</summary>
    private bool SeesFirstTime(int vertex, int color)
    {
        Span<ulong> bits = seen.AsSpan(seenStart[vertex]..seenStart[vertex + 1]);
        if (color < 64 * bits.Length)
        {
            bool isNew = Bits.Get(bits, color) == 0;
            Bits.Add(bits, color);
            return isNew;
        }

        int holders = 0;
        foreach (int u in graph[vertex])
            holders += colors[u] == color ? 1 : 0;
        return holders == 1;
    }
}
