using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Colors the complement of a sparse graph, and finds a clique in it, from the sparse graph alone. Both start from a
/// vertex of least remaining degree, which is the right choice whenever its neighbors are a clique.
/// </summary>
internal static class CliqueCover
{
    /// <summary>A color per vertex, where each class is a clique of <paramref name="compatible"/>.</summary>
    public static int[] Color(Adjacency compatible)
    {
        int[] colors = Coloring.Blank(compatible.VertexCount);
        var queue = new BucketQueue(compatible.VertexCount, compatible.MaxDegree, compatible.Degree);
        List<int> candidates = [];
        for (int color = 0, left = colors.Length; left > 0; color++)
        {
            int member = queue.PopMin();
            candidates.AddRange(compatible[member]);
            while (true)
            {
                colors[member] = color;
                left--;
                foreach (int u in compatible[member])
                    queue.Lower(u, 1);
                candidates.RemoveAll(u => colors[u] != Coloring.None || !compatible.HasEdge(member, u));
                if (candidates.Count == 0)
                    break;
                member = candidates.MinBy(compatible.Degree);
                queue.Remove(member);
            }
        }

        return colors;
    }

    /// <summary>Vertices without an edge among them in <paramref name="compatible"/>.</summary>
    public static int[] Clique(Adjacency compatible)
    {
        bool[] isGone = new bool[compatible.VertexCount];
        var queue = new BucketQueue(compatible.VertexCount, compatible.MaxDegree, compatible.Degree);
        List<int> clique = [];
        for (int left = isGone.Length; left > 0; left--)
        {
            int member = queue.PopMin();
            clique.Add(member);
            isGone[member] = true;
            foreach (int neighbor in compatible[member])
            {
                if (isGone[neighbor])
                    continue;
                isGone[neighbor] = true;
                left--;
                queue.Remove(neighbor);
                foreach (int u in compatible[neighbor])
                    queue.Lower(u, 1);
            }
        }

        return [.. clique];
    }
}
