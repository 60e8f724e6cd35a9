using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Finds free colors in a partial coloring that the caller keeps changing. It stamps the colors of a vertex's
/// neighbors, so a question costs the vertex's degree, however many colors there are.
/// </summary>
internal sealed class FirstFit(Adjacency graph, int[] colors)
{
    // It is indexed by color + 1, so that uncolored neighbors need no branch. A stamp saves clearing it.
    private readonly int[] seenAt = new int[graph.MaxDegree + 3];
    private int stamp;

    /// <summary>The lowest color that no neighbor has, other than the vertex's own.</summary>
    public int LowestFreeColor(int vertex)
    {
        stamp++;
        if (stamp == int.MaxValue)
        {
            Array.Clear(seenAt);
            stamp = 1;
        }

        // A color too high to be the answer goes to the last place. Locals, unlike fields, stay in registers.
        int[] seen = seenAt;
        int[] colorOf = colors;
        int now = stamp;
        int last = seenAt.Length - 1;
        seen[Math.Min(colorOf[vertex] + 1, last)] = now;
        foreach (int u in graph[vertex])
            seen[Math.Min(colorOf[u] + 1, last)] = now;

        int color = 0;
        while (color + 1 < last && seen[color + 1] == now)
            color++;
        return color;
    }
}
