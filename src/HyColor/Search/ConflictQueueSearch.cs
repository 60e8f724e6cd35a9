using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// The conflict optimizer of the CG:SHOP 2022 winners (Crombez et al.): the next vertex of a queue takes the color
/// whose holders among its neighbors weigh least, and those join the queue. A vertex weighs more each time it does.
/// </summary>
internal sealed class ConflictQueueSearch(Rng rng) : IColoringSearch
{
    /// <summary>All weight that was added stays below this, so that no sum overflows.</summary>
    private const int MaxAddedWeight = 1 << 30;

    private readonly Lanes lanes = new();
    private readonly Queue<int> queue = new();
    private Adjacency graph = null!;
    private (int Color, int Weight)[] vertices = [];
    private int[] timesQueued = [];
    private int[] costs = [];
    private int colorCount;
    private long addedWeight;

    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget)
    {
        (this.graph, this.colorCount) = (graph, colorCount);
        costs = new int[Lanes.Padded<int>(colorCount)];
        Array.Fill(costs, int.MaxValue);
        (vertices, timesQueued, addedWeight) = (new (int, int)[start.Length], new int[start.Length], 0);
        queue.Clear();
        for (int v = 0; v < vertices.Length; v++)
        {
            vertices[v] = (start[v], 1);
            if (start[v] == Coloring.None)
                Enqueue(v);
        }

        budget.Spend(4L * vertices.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Continue(Budget budget)
    {
        if (addedWeight > MaxAddedWeight / 2)
            Begin(graph, Array.ConvertAll(vertices, v => v.Weight > 0 ? v.Color : Coloring.None), colorCount, budget);

        (int Color, int Weight)[] all = vertices;
        Span<int> cost = costs.AsSpan(0, colorCount);
        while (budget.HasLeft && queue.TryDequeue(out int v))
        {
            // An uncolored vertex has color 0 and weight 0 here, which spares the scan a branch.
            cost.Clear();
            foreach (int u in graph[v])
                cost[all[u].Color] += all[u].Weight;

            int least = lanes.Min<int>(costs), color = lanes.PickEqual(costs, least, rng);
            all[v] = (color, WeightAfter(timesQueued[v]));
            budget.Spend(60 + 2L * graph.Degree(v));
            if (least == 0)
                continue;
            foreach (int u in graph[v])
            {
                if (all[u].Color == color && all[u].Weight > 0)
                    Enqueue(u);
            }
        }

        return queue.Count == 0 ? Array.ConvertAll(vertices, vertex => vertex.Color) : null;
    }

    /// <summary>1 + times^1.25, by square roots, which round alike on every platform.</summary>
    private static int WeightAfter(int times) => 1 + (int)(times * MathF.Sqrt(MathF.Sqrt(times)));

    private void Enqueue(int vertex)
    {
        vertices[vertex] = (0, 0);
        int times = ++timesQueued[vertex];
        addedWeight += WeightAfter(times) - WeightAfter(times - 1);
        queue.Enqueue(vertex);
    }
}
