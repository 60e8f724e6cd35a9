using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// What the lists settle by themselves, for a given number of colors: a vertex with one color left takes it, and
/// its neighbors lose it.
/// </summary>
internal sealed class ForcedColors
{
    private readonly Adjacency graph;
    private readonly ColorLists lists;

    /// <summary>The colors that are left to each vertex that could run out of them.</summary>
    private readonly Dictionary<int, List<int>> left = [];

    // The vertices with one color left, in the order in which they became so. For each, that color and its place.
    private readonly List<int> forced = [];
    private readonly int[] colors;
    private readonly int[] turn;

    private int? deadEnd;

    private ForcedColors(Adjacency graph, ColorLists lists)
    {
        this.graph = graph;
        this.lists = lists;
        colors = Coloring.Blank(graph.VertexCount);
        turn = new int[graph.VertexCount];
    }

    /// <summary>The bound that follows if forced colors leave some vertex with none, or else null.</summary>
    /// <param name="graph">The graph, which may be a prefix of the one that the lists are for.</param>
    /// <param name="lists">What each vertex may take.</param>
    /// <param name="colorCount">The colors at hand.</param>
    public static Bound? Refute(Adjacency graph, ColorLists lists, int colorCount)
    {
        var state = new ForcedColors(graph, lists);
        state.Propagate(colorCount);
        return state.deadEnd is int vertex
            ? new Bound(colorCount + 1, new DeadEndEvidence([vertex], state.WithCauses(vertex)))
            : null;
    }

    private void Propagate(int colorCount)
    {
        foreach (int v in lists.Listed.Where(v => v < graph.VertexCount))
        {
            left[v] = [.. lists[v]!.TakeWhile(color => color < colorCount)];
            Note(v, left[v]);
        }

        for (int i = 0; i < forced.Count && deadEnd is null; i++)
        {
            int color = colors[forced[i]];
            foreach (int v in graph[forced[i]])
            {
                // A vertex without a list needs one only if it has neighbors enough to lose every color.
                if (lists[v] is null && graph.Degree(v) >= colorCount && !left.ContainsKey(v))
                    left[v] = [.. Enumerable.Range(0, colorCount)];
                if (left.TryGetValue(v, out List<int>? own) && own.Remove(color))
                    Note(v, own);
            }
        }
    }

    /// <summary>The vertex, followed by the forced ones that took colors from it, and from those in turn.</summary>
    private int[] WithCauses(int vertex)
    {
        List<int> all = [vertex];
        HashSet<int> known = [vertex];
        for (int i = 0; i < all.Count; i++)
        {
            // The earliest taker of each color cannot itself depend on this vertex.
            var takers = new SortedDictionary<int, int>();
            foreach (int u in graph[all[i]])
            {
                int color = colors[u];
                if (color == Coloring.None || !lists.Allows(all[i], color))
                    continue;
                if (!takers.TryGetValue(color, out int taker) || turn[u] < turn[taker])
                    takers[color] = u;
            }

            all.AddRange(takers.Values.Where(known.Add));
        }

        return [.. all];
    }

    private void Note(int vertex, List<int> options)
    {
        if (options.Count == 0)
            deadEnd ??= vertex;
        if (options.Count == 1)
        {
            colors[vertex] = options[0];
            turn[vertex] = forced.Count;
            forced.Add(vertex);
        }
    }
}
