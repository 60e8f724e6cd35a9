using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// An exact search for independent sets above a limit, which can be paused. A set holds at most one vertex of a
/// clique, so cliques that pay off the candidates' weights bound what those can add (Held, Cook and Sewell 2012).
/// Only the candidates that are still unpaid when the allowance is spent need a branch.
/// </summary>
/// <remarks>
/// A set that is too heavy is made lighter on the spot. What was ruled out stays so, and one pass therefore ends with
/// weights that keep the limit. That costs the total only the excess, where raising the limit would cost its share.
/// </remarks>
internal sealed class HeaviestSet
{
    /// <summary>
    /// A clique pays this part of the limit beyond its first vertex's due, to settle near equals at once.
    /// </summary>
    private const int TipsPerLimit = 200;

    private readonly Bits bits = new();
    private readonly BitMatrix graph = new();
    private readonly NarrowHeaviestSet narrow;
    private readonly int limit;
    private readonly int vertexCount;

    // The search numbers the vertices lightest first, which leaves the heavy ones to branch on.
    private readonly int[] vertices;
    private readonly int[] weights;
    private readonly int[] unpaid;
    private readonly ulong[] common;
    private readonly List<Level> levels = [];
    private int depth;

    /// <param name="matrix">The graph.</param>
    /// <param name="given">The weights, each at most 2^29.</param>
    /// <param name="limit">The most that a set may weigh, at most 2^29.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    public HeaviestSet(BitMatrix matrix, int[] given, int limit, Budget budget)
    {
        vertices = [.. Enumerable.Range(0, given.Length).Where(v => given[v] > 0).OrderBy(v => given[v])];
        int n = vertices.Length;
        this.limit = limit;
        vertexCount = given.Length;
        unpaid = new int[n];
        weights = Array.ConvertAll(vertices, v => given[v]);

        // Rows of whole vectors spare the kernels their tails.
        graph.Reset((n + Bits.PerVector - 1) & -Bits.PerVector);
        narrow = new NarrowHeaviestSet(graph, weights, limit / TipsPerLimit);
        common = new ulong[graph.Words];
        levels.Add(new Level(graph.Words));
        for (int v = 0; v < n; v++)
        {
            Span<ulong> from = matrix[vertices[v]];
            Span<ulong> to = graph[v];
            for (int u = 0; u < n; u++)
                to[u >> 6] |= (ulong)Bits.Get(from, vertices[u]) << u;
            Bits.Add(levels[0].Candidates, v);
        }

        budget.Spend((long)n * n + 100L * n);
        Cover(levels[0], budget);
    }

    /// <summary>Whether it is proved that no independent set exceeds the limit under the present weights.</summary>
    public bool IsFinished => depth < 0;

    /// <summary>The present weights: the given ones, less what was taken off.</summary>
    public int[] Weights()
    {
        int[] present = new int[vertexCount];
        for (int v = 0; v < vertices.Length; v++)
            present[vertices[v]] = weights[v];
        return present;
    }

    /// <summary>Searches on while the budget lasts. Stops at a set that was too heavy, and gives it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Continue(Budget budget)
    {
        while (depth >= 0 && budget.HasLeft)
        {
            Level level = levels[depth];
            if (level.Weight > limit)
                return Lighten([]);
            if (Bits.Last(level.Branches) is not (>= 0 and int next))
                depth--;
            else if (Bits.Count(level.Candidates) > NarrowHeaviestSet.MaxVertices)
                Branch(level, next, budget);
            else if (narrow.Find(level.Candidates, limit - level.Weight, budget) is { } rest)
                return Lighten(rest);
            else if (!budget.IsExhausted)
                depth--;
        }

        return null;
    }

    /// <summary>
    /// The sets that are too heavy share most of their vertices, so an even cut settles most of them.
    /// </summary>
    private int[] Lighten(int[] rest)
    {
        int[] set = [.. levels[1..(depth + 1)].Select(level => level.Vertex), .. rest];
        long total = set.Sum(v => (long)weights[v]);
        Debug.Assert(total > limit, "Only a set above the limit is made lighter.");
        foreach (int v in set)
            weights[v] = (int)((long)weights[v] * limit / total);
        for (int i = 1; i <= depth; i++)
            levels[i].Weight = levels[i - 1].Weight + weights[levels[i].Vertex];
        return Array.ConvertAll(set, v => vertices[v]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(Level level, int vertex, Budget budget)
    {
        Bits.Remove(level.Branches, vertex);
        Bits.Remove(level.Candidates, vertex);
        depth++;
        if (depth == levels.Count)
            levels.Add(new Level(graph.Words));
        Level next = levels[depth];
        next.Vertex = vertex;
        next.Weight = level.Weight + weights[vertex];
        level.Candidates.AsSpan().CopyTo(next.Candidates);
        bits.ExceptWith(next.Candidates, graph[vertex]);
        if (Bits.Count(next.Candidates) > NarrowHeaviestSet.MaxVertices)
            Cover(next, budget);
        else
            next.Candidates.AsSpan().CopyTo(next.Branches);
        budget.Spend(40);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cover(Level level, Budget budget)
    {
        Span<ulong> open = level.Branches;
        Span<ulong> rest = common;
        Span<int> due = unpaid;
        level.Candidates.AsSpan().CopyTo(open);
        weights.AsSpan().CopyTo(due);
        int steps = 0;
        int tip = limit / TipsPerLimit;
        for (int left = limit - level.Weight, first = 0; left > 0;)
        {
            while (first < open.Length && open[first] == 0)
                first++;
            if (first == open.Length)
                break;

            int price = Math.Min(left, due[64 * first + BitOperations.TrailingZeroCount(open[first])] + tip);
            left -= price;
            open.CopyTo(rest);
            for (int w = first; w < rest.Length; w++)
            {
                // The word at hand stays in a register, so that the next member does not wait for the whole row.
                for (ulong word = rest[w]; word != 0; steps++)
                {
                    int v = 64 * w + BitOperations.TrailingZeroCount(word);
                    Span<ulong> row = graph[v];
                    word &= row[w];
                    int stillDue = due[v] - price;
                    due[v] = stillDue;
                    open[w] ^= (ulong)(stillDue <= 0 ? 1 : 0) << v;
                    bits.IntersectWith(rest, row);
                }
            }
        }

        budget.Spend(due.Length / 16 + steps * (9L + open.Length / 3));
    }

    private sealed class Level(int words)
    {
        public ulong[] Candidates { get; } = new ulong[words];

        /// <summary>The candidates that still need a branch.</summary>
        public ulong[] Branches { get; } = new ulong[words];

        /// <summary>The vertex that was chosen last.</summary>
        public int Vertex { get; set; }

        /// <summary>The weight of all that were chosen.</summary>
        public int Weight { get; set; }
    }
}
