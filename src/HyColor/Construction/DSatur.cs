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

    // How far each tie-break has fallen since the queue was told. Telling it at every edge would take most of the time.
    private readonly int[] untoldFall;

    // The colors seen around each vertex, as bits. A vertex of low degree has room for the low colors only.
    private readonly int[] seenStart;
    private readonly ulong[] seen;

    // Room for the neighbors whose saturation a step raises.
    private readonly int[] saturated;

    private DSatur(Adjacency graph, int maxColors, Func<int, int> tieBreak)
    {
        this.graph = graph;
        int n = graph.VertexCount;
        colors = Coloring.Blank(n);
        firstFit = new FirstFit(graph, colors);
        seenStart = new int[n + 1];
        untoldFall = new int[n];
        saturated = new int[graph.MaxDegree];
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
            int v = state.PopMostSaturated();
            state.Assign(v, state.firstFit.LowestFreeColor(v), tieBreakFall: 1);
            if (!budget.Spend(100 + 3L * graph.Degree(v)))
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
                state.Assign(moved, state.colors[moved], tieBreakFall: 0);
            }

            state.Assign(v, color, tieBreakFall: 0);
            if (!budget.Spend(100 + 6L * graph.Degree(v)))
                return null;
        }

        return state.colors;
    }

    /// <summary>No key in the queue is too low, so the top is the true one as soon as its own key is right.</summary>
    private int PopMostSaturated()
    {
        for (int top = queue.Top; untoldFall[top] > 0; top = queue.Top)
        {
            queue.AddToKey(top, -untoldFall[top]);
            untoldFall[top] = 0;
        }

        return queue.Pop();
    }

    private void Assign(int vertex, int color, int tieBreakFall)
    {
        // A colored vertex counts as having seen every color, so that its neighbors need not tell it apart.
        colors[vertex] = color;
        for (int word = seenStart[vertex]; word < seenStart[vertex + 1]; word++)
            seen[word] = ulong.MaxValue;

        foreach (int u in ShowToNeighbors(vertex, color, tieBreakFall))
        {
            queue.AddToKey(u, OneSaturation - untoldFall[u]);
            untoldFall[u] = 0;
        }
    }

    /// <summary>Shows a vertex's new color to its neighbors, and gives those that see it for the first time.</summary>
    private ReadOnlySpan<int> ShowToNeighbors(int vertex, int color, int tieBreakFall)
    {
        // Locals, unlike fields, stay in registers.
        int[] starts = seenStart;
        ulong[] words = seen;
        int[] falls = untoldFall;
        int[] found = saturated;
        int count = 0;
        foreach (int u in graph[vertex])
        {
            // The neighbor is written in any case and kept by counting, since no branch could be predicted.
            found[count] = u;
            falls[u] += tieBreakFall;
            int word = starts[u] + (color >> 6);
            if (word < starts[u + 1])
            {
                count += (int)(~words[word] >> color) & 1;
                words[word] |= 1UL << color;
            }
            else if (colors[u] == Coloring.None && HasOneNeighborWith(u, color))
            {
                count++;
            }
        }

        return new ReadOnlySpan<int>(found, 0, count);
    }

    private bool HasOneNeighborWith(int vertex, int color)
    {
        int holders = 0;
        foreach (int u in graph[vertex])
            holders += colors[u] == color ? 1 : 0;
        return holders == 1;
    }
}
