using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>Settles in one breadth-first pass whether two colors suffice.</summary>
internal static class OddCycle
{
    /// <summary>Either a coloring in two colors, or a cycle of odd length as the bound 3.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="starts">All vertices. Cycles are shortest where the first ones are the deepest.</param>
    public static (int[]? Colors, Bound? Cycle) Find(Adjacency graph, int[] starts)
    {
        int reached = 0;
        int visited = 0;
        int[] colors = Coloring.Blank(graph.VertexCount);
        int[] parent = LargeArray.Unset<int>(graph.VertexCount);
        int[] queue = LargeArray.Unset<int>(graph.VertexCount);
        foreach (int start in starts)
        {
            if (colors[start] == Coloring.None)
            {
                colors[start] = 0;
                queue[reached++] = start;
            }

            while (visited < reached)
            {
                int v = queue[visited++];
                foreach (int u in graph[v])
                {
                    if (colors[u] == colors[v])
                        return (null, Through(u, v, parent));
                    if (colors[u] == Coloring.None)
                    {
                        colors[u] = 1 - colors[v];
                        parent[u] = v;
                        queue[reached++] = u;
                    }
                }
            }
        }

        return (colors, null);
    }

    /// <summary>Neighbors of one color are equally far from the start, so their paths back meet.</summary>
    private static Bound Through(int u, int v, int[] parent)
    {
        List<int> cycle = [];
        while (u != v)
        {
            cycle.AddRange(u, v);
            u = parent[u];
            v = parent[v];
        }

        cycle.Add(u);
        return cycle.Count == 3 ? Bound.OfClique([.. cycle]) : new Bound(3, new OddRingEvidence([.. cycle]));
    }
}
