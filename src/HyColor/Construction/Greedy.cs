using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Gives each vertex in turn the lowest color that is free. It is one pass over the graph, and how many colors it takes
/// depends on the order alone.
/// </summary>
internal static class Greedy
{
    public static Coloring Color(Adjacency graph, int[] order) =>
        ParallelGreedy.Suits(graph)
            ? ParallelGreedy.Color(graph, order)
            : Complete(graph, Coloring.Blank(graph.VertexCount), order);

    /// <summary>Colors, in place, those vertices of the order that have no color yet.</summary>
    public static Coloring Complete(Adjacency graph, int[] colors, ReadOnlySpan<int> order)
    {
        var firstFit = new FirstFit(graph, colors);
        for (int i = 0; i < order.Length; i++)
        {
            graph.WarmAhead(order, i);
            if (colors[order[i]] == Coloring.None)
                colors[order[i]] = firstFit.LowestFreeColor(order[i]);
        }

        return Coloring.Compacted(colors);
    }

    /// <summary>Makes any list of colors proper, keeping as much as a pass in the given order can.</summary>
    public static Coloring Repair(Adjacency graph, int[] start, ReadOnlySpan<int> order)
    {
        int[] colors = Coloring.Ranked(start);
        for (int i = order.Length - 1; i >= 0; i--)
        {
            int v = order[i];
            foreach (int u in graph[v])
            {
                if (colors[u] == colors[v])
                    colors[v] = Coloring.None;
            }
        }

        return Complete(graph, colors, order);
    }
}
