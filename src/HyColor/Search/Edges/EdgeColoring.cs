using System.Runtime.InteropServices;
using HyColor.Construction;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Colors edges without the line graph, in Δ colors where it can and never in more than Δ + 1. An edge takes a
/// color that is free at both ends. Failing that, room is made by swapping two colors along a path, which always
/// works in a bipartite graph (König), or by turning a fan, which always works with Δ + 1 colors (Misra and Gries
/// 1992). Before that last color is opened, the uncolored edges wander in search of a place where they fit.
/// </summary>
internal sealed class EdgeColoring
{
    private const int WorkPerLookup = 20;

    // Wandering cannot succeed where Δ colors are too few, so its work is limited for each edge and in all.
    private const long WanderWorkPerEdge = 20_000;
    private const long MaxWanderWork = 2000 * Budget.Millisecond;

    private readonly EdgesByColor edges;
    private readonly Rng rng;
    private readonly Budget budget;
    private readonly List<int> path = [];
    private readonly List<(int Vertex, int Color)> fan = [];
    private readonly Dictionary<int, int> placeInFan = [];
    private int palette;

    private EdgeColoring(EdgesByColor edges, int palette, Rng rng, Budget budget)
    {
        this.edges = edges;
        this.palette = palette;
        this.rng = rng;
        this.budget = budget;
    }

    /// <summary>A color per edge. The budget limits only the wandering.</summary>
    public static int[] Color(Adjacency graph, EdgeNumbers numbers, Rng rng, Budget budget)
    {
        (int[] colors, List<(int U, int V)> stuck) = EdgeGreedy.Color(graph, numbers, rng);
        if (stuck.Count == 0)
            return colors;

        var edges = new EdgesByColor(graph, numbers, colors);
        var coloring = new EdgeColoring(edges, graph.MaxDegree, rng, budget);

        // In the order of the input, one path could be swapped again and again as it grows.
        Span<(int, int)> shuffled = CollectionsMarshal.AsSpan(stuck);
        for (int i = 1; i < shuffled.Length; i++)
        {
            int j = rng.Next(i + 1);
            (shuffled[i], shuffled[j]) = (shuffled[j], shuffled[i]);
        }

        stuck.RemoveAll(edge => coloring.TryMakeRoom(edge.U, edge.V));
        budget.Allow(Math.Min(WanderWorkPerEdge * graph.EdgeCount, MaxWanderWork));
        coloring.Wander(stuck);

        // With one color more, no vertex has them all, so every fan succeeds.
        coloring.palette++;
        foreach ((int u, int v) in stuck)
            coloring.TryFan(u, v);
        edges.WriteBack();
        return colors;
    }

    /// <summary>An uncolored edge takes the color of one beside it, which is then the uncolored one.</summary>
    private void Wander(List<(int U, int V)> stuck)
    {
        while (stuck.Count > 0 && budget.HasLeft)
        {
            int i = rng.Next(stuck.Count);
            (int u, int v) = rng.Next(2) == 0 ? stuck[i] : (stuck[i].V, stuck[i].U);
            int color = FreeColor(v);
            int robbed = edges.Across(u, color);
            if (robbed >= 0)
                edges.Erase(u, robbed, color);
            edges.Paint(u, v, color);
            stuck[i] = (u, robbed);
            if (robbed < 0 || TryMakeRoom(u, robbed))
            {
                stuck[i] = stuck[^1];
                stuck.RemoveAt(stuck.Count - 1);
            }
        }
    }

    private bool TryMakeRoom(int u, int v) => TrySwap(u, v) || TryFan(u, v) || TryFan(v, u);

    /// <summary>Frees at v a color that is free at u, unless the path to swap leads to u.</summary>
    private bool TrySwap(int u, int v)
    {
        int wanted = FreeColor(u);
        int spare = FreeColor(v);
        if (TracePath(v, wanted, spare) == u)
            return false;
        SwapPath(wanted, spare);
        edges.Paint(u, v, wanted);
        return true;
    }

    /// <summary>
    /// Grows a fan of the hub's edges, each with a color that is free at the far end of the one before, until the
    /// colors can move down by one. It fails only on meeting a vertex that has every color.
    /// </summary>
    private bool TryFan(int hub, int first)
    {
        foreach ((int vertex, _) in fan)
            placeInFan.Remove(vertex);
        fan.Clear();
        fan.Add((first, Coloring.None));
        while (true)
        {
            int color = FreeColor(fan[^1].Vertex);
            if (color == Coloring.None)
                return false;

            int next = edges.Across(hub, color);
            int length = fan.Count;
            if (next >= 0 && placeInFan.TryAdd(next, length))
            {
                fan.Add((next, color));
                continue;
            }

            if (next >= 0)
            {
                // The color is free at two vertices of the fan, and the path can take it from only one.
                int place = placeInFan[next];
                int spare = FreeColor(hub);
                if (TracePath(hub, color, spare) != fan[place - 1].Vertex)
                    length = place;
                SwapPath(color, spare);
                fan[place] = (next, spare);
            }

            for (int i = 1; i < length; i++)
            {
                edges.Erase(hub, fan[i].Vertex, fan[i].Color);
                edges.Paint(hub, fan[i - 1].Vertex, fan[i].Color);
            }

            edges.Paint(hub, fan[length - 1].Vertex, color);
            return true;
        }
    }

    /// <summary>Follows two colors in turn from a vertex that lacks the second, and returns where that ends.</summary>
    private int TracePath(int start, int first, int second)
    {
        path.Clear();
        int v = start;
        while (v >= 0)
        {
            path.Add(v);
            v = edges.Across(v, first);
            (first, second) = (second, first);
        }

        budget.Spend(2L * WorkPerLookup * path.Count);
        return path[^1];
    }

    private void SwapPath(int first, int second)
    {
        if (path.Count == 1)
            return;
        foreach (int v in path)
            edges.Swap(v, first, second);
        budget.Spend(2L * WorkPerLookup * path.Count);
    }

    /// <summary>A random color that no edge at the vertex has, or none.</summary>
    private int FreeColor(int vertex)
    {
        int color = rng.Next(palette);
        int tried = 0;
        for (; tried < palette && edges.Across(vertex, color) >= 0; tried++)
            color = color + 1 == palette ? 0 : color + 1;
        budget.Spend(WorkPerLookup * (tried + 2L));
        return tried < palette ? color : Coloring.None;
    }
}
