using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Reduction;

/// <summary>
/// The cores of a graph with lists. With k colors at hand, a vertex that may take more of them than it has neighbors
/// can be colored last. More colors peel more, so the cores nest as plain ones do, but some vertices may never go.
/// </summary>
internal sealed class ListCores
{
    // For each place in the order, the fewest colors that peel its vertex. They never rise along the order.
    private readonly int[] levels;

    public ListCores(Adjacency graph, ColorLists lists)
    {
        int n = graph.VertexCount;
        Order = new int[n];
        levels = new int[n];
        int[] degree = new int[n];
        long[] keys = new long[n];
        for (int v = 0; v < n; v++)
        {
            degree[v] = graph.Degree(v);
            keys[v] = -LevelOf(v, degree[v]);
        }

        var queue = new MaxHeap(keys);
        for (int place = n - 1, level = 0; place >= 0; place--)
        {
            int v = queue.Pop();
            level = Math.Max(level, LevelOf(v, degree[v]));
            Order[place] = v;
            levels[place] = level;
            degree[v] = -1;
            foreach (int u in graph[v])
            {
                if (degree[u] <= 0)
                    continue;
                degree[u]--;

                // A key at the present level is low enough, and most vertices of a sparse graph are there.
                int lower = LevelOf(u, degree[u]);
                if (-keys[u] > Math.Max(lower, level))
                    queue.AddToKey(u, -keys[u] - lower);
            }
        }

        // The fewest colors of which the vertex may take more than it has rivals.
        int LevelOf(int v, int rivals)
        {
            if (lists[v] is not { } list)
                return rivals + 1;
            return rivals < list.Length ? list[rivals] + 1 : Demands.Endless;
        }
    }

    /// <summary>The vertices, deepest core first.</summary>
    public int[] Order { get; }

    /// <summary>What so many colors leave is so many vertices at the start of <see cref="Order"/>.</summary>
    public int CoreSize(int colors)
    {
        int low = 0;
        int high = levels.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (levels[middle] > Math.Min(colors, Demands.Endless - 1))
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
