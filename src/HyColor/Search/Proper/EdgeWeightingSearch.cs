using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Edge weighting (after Fontan's coloringsolver): every vertex has a color. A move takes a random conflicting edge
/// and gives one end the color that conflicts with the least weight. Each edge that then conflicts gets heavier.
/// </summary>
internal sealed class EdgeWeightingSearch(Rng rng, ColorLists? lists = null) : IGrowingSearch
{
    /// <summary>
    /// An edge starts above 1, so that one past conflict counts for much less than a present one.
    /// </summary>
    private const int FirstWeight = 4;

    /// <summary>All weight that was added stays below this, so that no sum overflows.</summary>
    private const int MaxAddedWeight = 1 << 30;

    /// <summary>
    /// The search sits out above this. The densest graph on which it has won, a Latin square of order 10, is just
    /// below.
    /// </summary>
    private const int MaxMeanDegree = 700;

    private readonly Lanes lanes = new();
    private readonly ColorLists lists = lists ?? ColorLists.None;

    // These edges were in conflict once. One that no longer is gets dropped when it is drawn.
    private readonly List<(int U, int V)> suspects = [];
    private Adjacency graph = null!;
    private int[] colors = [];
    private int[] costs = [];
    private int colorCount;
    private int addedWeight;

    // So many of the first vertices have a color.
    private int placed;

    // A vertex's weights are in step with its neighbors. They are made on first use, which most vertices never see.
    private int[]?[] weights = [];

    public int Admitted { get; private set; }

    /// <summary>A move scans three rows, and each row gets a twin of weights. On long rows that wins nothing.</summary>
    public static bool Suits(Adjacency graph) => graph.EntryCount <= (long)MaxMeanDegree * graph.VertexCount;

    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget)
    {
        this.graph = graph;
        colors = start;
        placed = 0;
        Admitted = start.Length;
        SetColorCount(colorCount);
        Array.Resize(ref weights, graph.VertexCount);
        suspects.Clear();
        budget.Spend(2L * start.Length);
    }

    public void BeginEmpty(Adjacency graph, int colorCount, Budget budget)
    {
        Begin(graph, Coloring.Blank(graph.VertexCount), colorCount, budget);
        Admitted = 0;
    }

    public void AddColor(Budget budget) => SetColorCount(colorCount + 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Continue(Budget budget)
    {
        if (addedWeight > MaxAddedWeight / 2)
        {
            weights = new int[]?[colors.Length];
            addedWeight = 0;
        }

        do
        {
            bool isProperSoFar = suspects.Count == 0 && placed == Admitted;
            if (isProperSoFar && Admitted < colors.Length)
                Admitted++;
            for (; placed < Admitted && budget.HasLeft; placed++)
            {
                if (colors[placed] == Coloring.None)
                    Move(placed, BestMove(placed, budget).Color, budget);
            }

            Repair(budget);
        }
        while (placed < colors.Length && budget.HasLeft);

        CheckSuspects();
        return placed == colors.Length && suspects.Count == 0 ? colors : null;
    }

    private void SetColorCount(int count)
    {
        colorCount = count;
        costs = new int[Lanes.Padded<int>(count)];
        Array.Fill(costs, int.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Repair(Budget budget)
    {
        while (budget.Spend(10) && suspects.Count > 0)
        {
            int drawn = rng.Next(suspects.Count);
            (int u, int v) = suspects[drawn];
            suspects[drawn] = suspects[^1];
            suspects.RemoveAt(suspects.Count - 1);
            if (colors[u] != colors[v])
                continue;

            (int Color, int Cost) first = BestMove(u, budget);
            (int Color, int Cost) second = BestMove(v, budget);

            // The random 0 or 1 breaks a tie between the two ends.
            if (first.Cost < (long)second.Cost + rng.Next(2))
                Move(u, first.Color, budget);
            else
                Move(v, second.Color, budget);
        }
    }

    /// <summary>The best other color for the vertex, and the change in conflicting weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Color, int Cost) BestMove(int vertex, Budget budget)
    {
        ReadOnlySpan<int> neighbors = graph[vertex];
        ReadOnlySpan<int> weight = Weights(vertex)[..neighbors.Length];
        Span<int> cost = costs.AsSpan(0, colorCount);
        Span<int> colorOf = colors.AsSpan(0, Admitted);
        ReadOnlySpan<int> list = Adjacency.Below(lists[vertex], colorCount);

        // A listed vertex clears and reads only its own colors, which may be few among very many.
        if (list.IsEmpty)
            cost.Clear();
        foreach (int color in list)
            cost[color] = 0;
        int seen = 0;
        for (; seen < neighbors.Length; seen++)
        {
            // Rows ascend, so the first neighbor that is not yet admitted ends the scan.
            int u = neighbors[seen];
            if ((uint)u >= (uint)colorOf.Length)
                break;
            int color = colorOf[u];
            if ((uint)color < (uint)cost.Length)
                cost[color] += FirstWeight + weight[seen];
        }

        int present = 0;
        int ownColor = colorOf[vertex];
        if (ownColor != Coloring.None)
        {
            present = cost[ownColor];
            cost[ownColor] = int.MaxValue;
        }

        budget.Spend(50 + seen + 2 * list.Length);
        if (!list.IsEmpty)
            return CheapestOf(list, present);

        int least = lanes.Min<int>(costs);
        return (lanes.PickEqual(costs, least, rng), least - present);
    }

    /// <summary>A vertex with one color stays, at a cost that makes the other end move if it can.</summary>
    private (int Color, int Cost) CheapestOf(ReadOnlySpan<int> list, int present)
    {
        int best = list[0];
        int ties = 1;
        foreach (int color in list[1..])
        {
            if (costs[color] < costs[best])
            {
                best = color;
                ties = 1;
            }
            else if (costs[color] == costs[best])
            {
                ties++;
                if (rng.Next(ties) == 0)
                    best = color;
            }
        }

        return (best, costs[best] == int.MaxValue ? int.MaxValue : costs[best] - present);
    }

    /// <summary>
    /// Gives the vertex a color, and makes each edge that then conflicts heavier in the rows of both its ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int vertex, int color, Budget budget)
    {
        ReadOnlySpan<int> neighbors = graph[vertex];
        ReadOnlySpan<int> colorOf = colors.AsSpan(0, Admitted);
        Debug.Assert((uint)color < (uint)colorCount, "The color is one of those allowed.");
        colors[vertex] = color;
        int seen = 0;
        for (; seen < neighbors.Length; seen++)
        {
            // Rows ascend, so the first neighbor that is not yet admitted ends the scan.
            int u = neighbors[seen];
            if ((uint)u >= (uint)colorOf.Length)
                break;
            if (colorOf[u] != color)
                continue;
            suspects.Add((vertex, u));
            Span<int> own = Weights(vertex);
            own[seen]++;
            Weights(u)[graph[u].BinarySearch(vertex)] = own[seen];
            addedWeight++;
            budget.Spend(50);
        }

        budget.Spend(seen / 2);
    }

    [Conditional("DEBUG")]
    private void CheckSuspects()
    {
        HashSet<(int, int)> listed = [.. suspects.Select(edge => (Math.Min(edge.U, edge.V), Math.Max(edge.U, edge.V)))];
        for (int v = 0; v < colors.Length; v++)
        {
            foreach (int u in graph[v])
            {
                bool conflicts = v < u && colors[v] != Coloring.None && colors[u] == colors[v];
                Debug.Assert(!conflicts || listed.Contains((v, u)), "Every conflicting edge is a suspect.");
            }
        }
    }

    /// <summary>By how much each edge of the vertex has grown heavier.</summary>
    private Span<int> Weights(int vertex)
    {
        if (weights[vertex] is not { } row || row.Length < graph.Degree(vertex))
            Array.Resize(ref weights[vertex], graph.Degree(vertex));
        return weights[vertex];
    }
}
