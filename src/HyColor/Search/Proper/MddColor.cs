using HyColor.Construction;
using HyColor.Execution;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>The paper's MddColor (Algorithm 4): greedy, deepest core first, with ReColor at the limit.</summary>
internal static class MddColor
{
    /// <summary>A coloring in at most <paramref name="limit"/> colors, or null.</summary>
    /// <param name="graph">The graph to color.</param>
    /// <param name="limit">The most colors to use.</param>
    /// <param name="lambda">
    /// The λ of MddSort, which then orders each core layer; null leaves the layers as peeled.
    /// </param>
    /// <param name="budget">Gives up when this ends.</param>
    public static int[]? Color(Adjacency graph, int limit, double? lambda, Budget budget)
    {
        var cores = new CoreDecomposition(graph);
        budget.Spend(2 * graph.EntryCount);
        if (lambda is not null && MddSort.Ranks(graph, lambda.Value, budget) is { } rank)
        {
            for (int k = 0; k <= cores.Degeneracy; k++)
            {
                Span<int> layer = cores.Order.AsSpan(cores.CoreSize(k + 1)..cores.CoreSize(k));
                layer.Sort((u, v) => rank[v] - rank[u]);
            }
        }

        int[] colors = Coloring.Blank(graph.VertexCount);
        var firstFit = new FirstFit(graph, colors);
        var reColor = new ReColor(graph, colors, firstFit);
        foreach (int v in cores.Order)
        {
            int color = firstFit.LowestFreeColor(v);
            if (color >= limit && !reColor.TryFree(v, limit, budget, out color, out _))
                return null;
            colors[v] = color;
            if (!budget.Spend(10 + graph.Degree(v)))
                return null;
        }

        return colors;
    }
}
