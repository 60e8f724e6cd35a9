using System.Diagnostics;
using System.Numerics;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Decides whether a small graph has a coloring in so many colors that keeps to its lists: DSatur branch and bound
/// (Brélaz 1979) on bit sets. It can be paused. Of the colors that no list names and no vertex has, it tries only one.
/// </summary>
internal sealed class ExactColoring
{
    private readonly BitMatrix graph;
    private readonly int cliqueSize;
    private readonly int words;

    // The colors that matter: first those that some list names, then enough others.
    private readonly int[] palette;
    private readonly int namedCount;

    // For each color, the vertices that may still take it. For each vertex, how many colors those are.
    private readonly ulong[] takers;
    private readonly int[] options;
    private readonly ulong[] uncolored;
    private readonly ulong[] touched;

    // For each depth, the choice, and the vertices that lost its color by it.
    private readonly Choice[] choices;
    private readonly ulong[] losers;
    private int depth;

    /// <param name="graph">The graph, with 1 to 256 vertices.</param>
    /// <param name="lists">Its pins and lists.</param>
    /// <param name="colorCount">The colors at hand.</param>
    /// <param name="cliqueSize">So many of the first vertices are a clique, and are colored first.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    public ExactColoring(BitMatrix graph, ColorLists lists, int colorCount, int cliqueSize, Budget budget)
    {
        int n = graph.VertexCount;
        Debug.Assert(n is > 0 and <= byte.MaxValue + 1 && cliqueSize <= n);
        this.graph = graph;
        this.cliqueSize = cliqueSize;
        words = graph.Words;
        (palette, namedCount) = PaletteFor(lists, colorCount, n);
        takers = new ulong[palette.Length * words];
        options = new int[n];
        choices = new Choice[n];
        uncolored = new ulong[words];
        touched = new ulong[words];
        losers = new ulong[n * words];
        for (int v = 0; v < n; v++)
        {
            Bits.Add(uncolored, v);
            for (int c = 0; c < palette.Length; c++)
            {
                if (!lists.Allows(v, palette[c]))
                    continue;
                Bits.Add(takers.AsSpan(c * words), v);
                options[v]++;
            }
        }

        budget.Spend(5L * n * palette.Length);
        Open(namedCount);
    }

    /// <summary>Whether it is proved that there is no coloring.</summary>
    public bool IsRefuted => depth < 0;

    /// <summary>The colors that some list names, ascending.</summary>
    public int[] NamedColors => palette[..namedCount];

    /// <summary>The vertex of each step, for the checker. Whoever lets the search run long must empty it.</summary>
    public List<byte> Steps { get; } = [];

    /// <summary>The vertices that the search has come to, ascending. A refutation holds for these alone.</summary>
    public int[] Touched()
    {
        List<int> vertices = [];
        foreach (int v in Bits.Members(touched))
            vertices.Add(v);
        return [.. vertices];
    }

    /// <summary>Searches on while the budget lasts. Gives the coloring once it is found.</summary>
    public int[]? Continue(Budget budget)
    {
        while (depth >= 0 && depth < choices.Length && budget.Spend(20 + 3 * (choices.Length - depth) + palette.Length))
        {
            ref Choice choice = ref choices[depth];
            if (choice.Color >= 0)
                Release(choice.Color);

            int end = Math.Min(choice.FirstUnused + 1, palette.Length);
            int color = choice.Color + 1;
            while (color < end && Bits.Get(takers.AsSpan(color * words), choice.Vertex) == 0)
                color++;
            if (color >= end)
            {
                Bits.Add(uncolored, choice.Vertex);
                depth--;
                continue;
            }

            choice.Color = color;
            Take(choice.Vertex, color);
            depth++;
            if (depth < choices.Length)
                Open(Math.Max(choice.FirstUnused, color + 1));
        }

        if (depth < choices.Length)
            return null;
        int[] colors = new int[choices.Length];
        foreach (Choice choice in choices)
            colors[choice.Vertex] = palette[choice.Color];
        return colors;
    }

    private static (int[] Colors, int NamedCount) PaletteFor(ColorLists lists, int colorCount, int vertexCount)
    {
        HashSet<int> named = [];
        foreach (int v in lists.Listed)
            named.UnionWith(lists[v]!.TakeWhile(color => color < colorCount));
        List<int> colors = [.. named];
        colors.Sort();
        for (int color = 0; color < colorCount && colors.Count < named.Count + vertexCount; color++)
        {
            if (!named.Contains(color))
                colors.Add(color);
        }

        return ([.. colors], named.Count);
    }

    /// <summary>Chooses the vertex for the present depth.</summary>
    private void Open(int firstUnused)
    {
        int vertex = depth < cliqueSize ? depth : Tightest();
        choices[depth] = new Choice { Vertex = vertex, Color = -1, FirstUnused = firstUnused };
        Bits.Remove(uncolored, vertex);
        Bits.Add(touched, vertex);
        Steps.Add((byte)vertex);
    }

    /// <summary>The vertex with the fewest colors left, and then with the most uncolored neighbors.</summary>
    private int Tightest()
    {
        int best = -1;
        int fewest = int.MaxValue;
        int most = -1;
        foreach (int v in Bits.Members(uncolored))
        {
            if (options[v] > fewest)
                continue;
            if (options[v] == 0)
                return v;
            int degree = 0;
            for (int w = 0; w < words; w++)
                degree += BitOperations.PopCount(graph[v][w] & uncolored[w]);
            if (options[v] < fewest || degree > most)
            {
                best = v;
                fewest = options[v];
                most = degree;
            }
        }

        return best;
    }

    private void Take(int vertex, int color)
    {
        Span<ulong> lost = losers.AsSpan(depth * words, words);
        Span<ulong> open = takers.AsSpan(color * words, words);
        for (int w = 0; w < words; w++)
        {
            lost[w] = open[w] & graph[vertex][w] & uncolored[w];
            open[w] ^= lost[w];
        }

        foreach (int v in Bits.Members(lost))
            options[v]--;
    }

    private void Release(int color)
    {
        Span<ulong> lost = losers.AsSpan(depth * words, words);
        Span<ulong> open = takers.AsSpan(color * words, words);
        for (int w = 0; w < words; w++)
            open[w] |= lost[w];
        foreach (int v in Bits.Members(lost))
            options[v]++;
    }

    private struct Choice
    {
        public int Vertex;

        /// <summary>The place in the palette of the color that is being tried, or -1.</summary>
        public int Color;

        /// <summary>The colors from this place on are all alike.</summary>
        public int FirstUnused;
    }
}
