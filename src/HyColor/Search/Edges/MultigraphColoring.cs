using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Search;

/// <summary>
/// Colors the edges of a multigraph without its line graph. An edge takes a color that is free at one end, which a swap
/// of two colors along a path frees at the other. In a bipartite graph that always works with Δ colors (König).
/// Elsewhere a color is added when several tries have failed.
/// </summary>
internal sealed class MultigraphColoring(ListedEdges edges, int palette, Rng rng)
{
    /// <summary>
    /// Each try draws two other free colors. An edge opens a new color only after so many have failed.
    /// </summary>
    private const int TriesPerEdge = 16;

    private readonly Dictionary<(int Vertex, int Color), int> edgeAt = new(2 * edges.Count);
    private readonly int[] colors = new int[edges.Count];
    private readonly List<int> path = [];

    public int[] Color()
    {
        for (int edge = 0; edge < edges.Count; edge++)
        {
            int tries = 0;
            while (tries < TriesPerEdge && !TryColor(edge))
                tries++;
            if (tries < TriesPerEdge)
                continue;
            Paint(edge, palette);
            palette++;
        }

        return colors;
    }

    private bool TryColor(int edge)
    {
        int u = edges.Sources[edge];
        int v = edges.Targets[edge];
        int wanted = FreeColor(u);
        int spare = FreeColor(v);
        int end = v;
        path.Clear();

        // Taking one of two numbers from their sum gives the other, for the colors as for an edge's ends.
        for (int color = wanted; edgeAt.TryGetValue((end, color), out int next); color = wanted + spare - color)
        {
            path.Add(next);
            end = edges.Sources[next] + edges.Targets[next] - end;
        }

        if (end == u)
            return false;

        foreach (int step in path)
        {
            edgeAt.Remove((edges.Sources[step], colors[step]));
            edgeAt.Remove((edges.Targets[step], colors[step]));
        }

        foreach (int step in path)
            Paint(step, wanted + spare - colors[step]);
        Paint(edge, wanted);
        return true;
    }

    private void Paint(int edge, int color)
    {
        colors[edge] = color;
        edgeAt[(edges.Sources[edge], color)] = edge;
        edgeAt[(edges.Targets[edge], color)] = edge;
    }

    /// <summary>Drawing at random keeps a hub from being scanned for each of its edges.</summary>
    private int FreeColor(int vertex)
    {
        int color = rng.Next(palette);
        while (edgeAt.ContainsKey((vertex, color)))
            color = rng.Next(palette);
        return color;
    }
}
