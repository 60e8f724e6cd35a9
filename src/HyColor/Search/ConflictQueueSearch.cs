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
    private const int Growth = 12;
    private const int MaxTimes = 100000;
    private readonly Lanes lanes = new();
    private readonly Queue<int> queue = new();
    private Adjacency graph = null!;
    private (int Color, int Weight)[] vertices = [];
    private int[] timesQueued = [];
    private int[] costs = [];
    private int colorCount;
    private static readonly int[] WeightAfter = [.. Enumerable.Range(0, MaxTimes + 1).Select(q => 1 + (int)Math.Pow(q, Growth / 10.0))];

    public void Begin(Adjacency graph, int[] start, int colorCount, Budget budget)
    {
        (this.graph, this.colorCount) = (graph, colorCount);
        costs = new int[Lanes.Padded<int>(colorCount)];
        Array.Fill(costs, int.MaxValue);
        Array.Resize(ref vertices, graph.VertexCount);
        Array.Resize(ref timesQueued, graph.VertexCount);
        Array.Clear(timesQueued);
        queue.Clear();
        for (int v = 0; v < vertices.Length; v++)
        {
            vertices[v] = (start[v], WeightAfter[timesQueued[v]]);
            if (start[v] == Coloring.None)
                Enqueue(v);
        }

        budget.Spend(4L * vertices.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Continue(Budget budget)
    {
        (int Color, int Weight)[] all = vertices;
        Span<int> cost = costs.AsSpan(0, colorCount);
        while (budget.HasLeft && queue.TryDequeue(out int v))
        {
            // An uncolored vertex has color 0 and weight 0 here, which spares the scan a branch.
            cost.Clear();
            foreach (int u in graph[v])
                cost[all[u].Color] += all[u].Weight;

            int least = lanes.Min<int>(costs), color = lanes.PickEqual(costs, least, rng);
            all[v] = (color, WeightAfter[timesQueued[v]]);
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

    private void Enqueue(int vertex)
    {
        vertices[vertex] = (0, 0);
        timesQueued[vertex] = Math.Min(timesQueued[vertex] + 1, MaxTimes);
        queue.Enqueue(vertex);
    }
}
