using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// DSatur for lists: of the vertices that have one, that with the fewest colors left goes next, since it is the
/// likeliest to run out of them.
/// </summary>
internal static class ListDSatur
{
    /// <summary>
    /// A key falls by this for each color that is left. Its lower half is the degree, which breaks ties.
    /// </summary>
    private const long OneColor = 1L << 32;

    /// <summary>
    /// A color for each vertex that has a list and finds one free below the limit. The others get none.
    /// </summary>
    public static int[] Color(Adjacency graph, ColorLists lists, int limit)
    {
        int[] colors = Coloring.Blank(graph.VertexCount);
        int[] placeOf = Coloring.Blank(graph.VertexCount);
        int[] listed = lists.Listed;
        List<int>?[] left = Array.ConvertAll(listed, v => new List<int>(lists[v]!.TakeWhile(color => color < limit)));
        long[] keys = new long[listed.Length];
        for (int i = 0; i < listed.Length; i++)
        {
            placeOf[listed[i]] = i;
            keys[i] = graph.Degree(listed[i]) - OneColor * left[i]!.Count;
        }

        var queue = new MaxHeap(keys);
        while (queue.Count > 0)
        {
            int next = queue.Pop();
            int v = listed[next];
            colors[v] = left[next] is [int lowest, ..] ? lowest : Coloring.None;
            left[next] = null;
            foreach (int u in graph[v])
            {
                if (placeOf[u] < 0 || left[placeOf[u]] is not { } choices)
                    continue;
                if (choices.Remove(colors[v]))
                    queue.AddToKey(placeOf[u], OneColor);
            }
        }

        return colors;
    }
}
