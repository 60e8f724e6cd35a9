using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// First fit for star and acyclic coloring. Any part of a valid coloring is valid, so each vertex in turn takes the
/// lowest color that keeps it so. A path or cycle in two colors needs two neighbors of one color somewhere, and the two
/// kinds differ only in what that bars.
/// </summary>
internal abstract class HessianGreedy(Adjacency graph)
{
    /// <summary>How many neighbors of the present vertex have each color.</summary>
    private readonly int[] neighborsIn = new int[2 * graph.VertexCount + 1];

    protected Adjacency Graph { get; } = graph;

    protected int[] Colors { get; } = Coloring.Blank(graph.VertexCount);

    protected BarredColors Barred { get; } = new(2 * graph.VertexCount);

    /// <param name="entries">The problem.</param>
    /// <param name="order">All vertices.</param>
    /// <param name="suggested">Colors below the number of vertices, or none, to keep where they can stay.</param>
    public static Coloring Color(EntryGraph entries, int[] order, int[]? suggested = null)
    {
        HessianGreedy greedy = entries.IsAcyclic ? new AcyclicGreedy(entries) : new StarGreedy(entries.Graph);
        if (suggested is not null)
        {
            foreach (int vertex in order.Where(vertex => suggested[vertex] != Coloring.None))
                greedy.Fit(vertex, suggested[vertex]);
        }

        for (int place = 0; place < order.Length; place++)
        {
            entries.Graph.WarmAhead(order, place);
            if (greedy.Colors[order[place]] == Coloring.None)
                greedy.Fit(order[place], wanted: null);
        }

        return Coloring.Compacted(greedy.Colors);
    }

    /// <summary>Whether several neighbors of the present vertex have a color.</summary>
    protected bool IsRepeated(int color) => color != Coloring.None && neighborsIn[color] > 1;

    /// <summary>Adds to <see cref="Barred"/> the colors that would close a path or cycle in two colors.</summary>
    protected abstract void BarDistantColors(int vertex);

    /// <summary>Takes note of a vertex that has just got its color.</summary>
    protected abstract void Record(int vertex);

    /// <summary>Gives a vertex the wanted color if it is free, or without a wish the lowest that is.</summary>
    private void Fit(int vertex, int? wanted)
    {
        Barred.Clear();
        foreach (int neighbor in Graph[vertex])
        {
            if (Colors[neighbor] is not Coloring.None and int taken)
            {
                neighborsIn[taken]++;
                Barred.Add(taken);
            }
        }

        BarDistantColors(vertex);
        int color = wanted ?? Barred.LowestFree();
        if (!Barred.Contains(color))
        {
            Colors[vertex] = color;
            Record(vertex);
        }

        foreach (int neighbor in Graph[vertex])
        {
            if (Colors[neighbor] != Coloring.None)
                neighborsIn[Colors[neighbor]] = 0;
        }
    }
}
