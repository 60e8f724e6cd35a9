using HyColor.Construction;
using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// The paper's BF-Rule (Proposition 2): deleted vertices are colored in the reverse order of their deletion. Each
/// then has fewer than ℓ colored neighbors, so one of ℓ colors is free.
/// </summary>
internal static class BfRule
{
    /// <summary>Extends the coloring of a deeper core to all of the reduced graph.</summary>
    public static Coloring ExtendToReduced(ReduRule reduced, ReadOnlySpan<int> coreColors, Budget budget)
    {
        Adjacency graph = reduced.Graph;
        int[] colors = Coloring.Resized(coreColors, graph.VertexCount);
        var firstFit = new FirstFit(graph, colors);
        long work = 3L * colors.Length;
        for (int v = coreColors.Length; v < colors.Length; v++)
        {
            colors[v] = firstFit.LowestFreeColor(v);
            work += 10 + graph.Degree(v);
        }

        budget.Spend(work);
        Coloring coloring = Coloring.Compacted(colors);
        return coloring with { Count = Math.Max(coloring.Count, reduced.Floor) };
    }

    /// <summary>Extends a coloring of the reduced graph to the whole graph.</summary>
    public static Coloring ExtendToWhole(Adjacency graph, CoreDecomposition cores, ReduRule reduced, Coloring coloring)
    {
        int[] colors = Coloring.Blank(graph.VertexCount);
        for (int v = 0; v < coloring.Colors.Length; v++)
            colors[reduced.OriginalVertex[v]] = coloring.Colors[v];
        return Greedy.Complete(graph, colors, cores.Order.AsSpan(coloring.Colors.Length));
    }
}
