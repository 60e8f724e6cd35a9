using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// The paper's BF-Rule (Proposition 2): deleted vertices are colored in the reverse order of their deletion. Each
/// then has fewer than ℓ colored neighbors, so one of ℓ colors is free.
/// </summary>
internal static class BfRule
{
    /// <summary>
    /// Extends the coloring of a deeper core to all of the reduced graph. Null if that breaks a list.
    /// </summary>
    public static Coloring? ExtendToReduced(ReduRule reduced, ReadOnlySpan<int> coreColors, Budget budget)
    {
        Adjacency graph = reduced.Graph;
        int[] colors = Coloring.Resized(coreColors, graph.VertexCount);
        long work = 3L * colors.Length;
        for (int v = coreColors.Length; v < colors.Length; v++)
            work += 10 + graph.Degree(v);
        budget.Spend(work);

        int[] peeled = [.. Enumerable.Range(coreColors.Length, colors.Length - coreColors.Length)];
        Coloring? coloring = Complete(graph, reduced.Lists, colors, peeled);
        return coloring is null ? null : coloring with { Count = Math.Max(coloring.Count, reduced.Floor) };
    }

    /// <summary>Extends a coloring of the reduced graph to the whole graph.</summary>
    public static Coloring ExtendToWhole(
        Adjacency graph, Peeling cores, ReduRule reduced, Coloring coloring, ColorLists? lists = null) =>
        Complete(graph, lists ?? ColorLists.None, reduced.ToOriginal(coloring.Colors, graph.VertexCount),
            cores.Order.AsSpan(coloring.Colors.Length))!;

    private static Coloring? Complete(Adjacency graph, ColorLists lists, int[] colors, ReadOnlySpan<int> order)
    {
        if (lists.IsEmpty)
            return Greedy.Complete(graph, colors, order);
        if (!lists.AreKeptBy(colors))
            return null;
        return ListGreedy.AsColoring(ListGreedy.Complete(graph, lists, colors, order));
    }
}
