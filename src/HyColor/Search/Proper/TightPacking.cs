using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Picks among the free colors of a vertex that of the nearest vertex: the one with which it has the most neighbors in
/// common. On a grid that repeats the pattern, where random choices at different places would not fit together.
/// </summary>
internal sealed class TightPacking(Adjacency graph)
{
    private readonly int[] common = new int[graph.VertexCount];
    private readonly List<int> reached = [];

    /// <summary>The nearest of the lower vertices that pass a test, or -1 if none is two steps away.</summary>
    public int Nearest(int vertex, Predicate<int> hasFreeColor, Budget budget)
    {
        foreach (int between in graph[vertex])
        {
            foreach (int u in graph[between])
            {
                if (u >= vertex)
                    break;
                if (common[u] == 0)
                    reached.Add(u);
                common[u]++;
            }

            budget.Spend(graph.Degree(between));
        }

        int nearest = -1;
        int most = 0;
        foreach (int u in reached)
        {
            if (common[u] > most && hasFreeColor(u))
            {
                nearest = u;
                most = common[u];
            }

            common[u] = 0;
        }

        reached.Clear();
        return nearest;
    }
}
