using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// The counting bound of edge coloring: among an odd number n of vertices, a color holds at most (n − 1) ÷ 2 edges.
/// The sets that are tried are the connected parts that remain as the vertices of least degree are peeled off.
/// </summary>
internal static class OddSet
{
    /// <summary>The best such bound above the given one, or null. It takes linear time.</summary>
    /// <param name="known">The bound to beat.</param>
    /// <param name="edges">A problem whose items are edges, and whose groups are their ends.</param>
    public static Bound? FindAbove(int known, ItemKind edges)
    {
        Adjacency graph = edges.ParallelEdges is null ? edges.Graph!.Adjacency : WithRepeats(edges);
        int[] order = DeepestFirst(graph);
        var parts = new Parts(graph);
        long value = known;

        // The best part so far appeared after so many vertices of the order, and holds the last of them.
        int steps = 0;
        for (int i = 0; i < order.Length; i++)
        {
            (int size, long inside) = parts.Add(order[i]);
            if (size % 2 == 1 && inside > value * (size / 2))
            {
                value = (inside - 1) / (size / 2) + 1;
                steps = i + 1;
            }
        }

        if (steps == 0)
            return null;

        parts = new Parts(graph);
        Array.ForEach(order[..steps], v => parts.Add(v));
        HashSet<int> set = [.. order[..steps].Where(v => parts.Root(v) == parts.Root(order[steps - 1]))];
        int[][] stars = [.. set.Order().Select(v => Array.FindAll(edges.Group(v), IsInside))];
        int[] clique = stars.MaxBy(star => star.Length)!;
        int[] subgraph = [.. clique.Union(stars.SelectMany(star => star))];
        return new Bound((int)value, new OddSetEvidence(clique, subgraph, set.Count));

        bool IsInside(int edge) => edges.EndsOf(edge) is var (u, v) && set.Contains(u) && set.Contains(v);
    }

    /// <summary>Each vertex's neighbors, once for every edge.</summary>
    private static Adjacency WithRepeats(ItemKind edges)
    {
        var graph = new Adjacency([.. Enumerable.Range(0, edges.GroupCount).Select(edges.GroupSize)]);
        ItemKind.GroupReader read = edges.ReadGroups();
        for (int v = 0; v < graph.VertexCount; v++)
        {
            read(v, graph.Row(v));
            foreach (ref int entry in graph.Row(v))
                entry = edges.EndsOf(entry).Source + edges.EndsOf(entry).Target - v;
        }

        return graph;
    }

    private static int[] DeepestFirst(Adjacency graph)
    {
        var queue = new BucketQueue(graph.VertexCount, graph.MaxDegree, graph.Degree);
        int[] order = new int[graph.VertexCount];
        for (int place = order.Length - 1; place >= 0; place--)
        {
            order[place] = queue.PopMin();
            foreach (int u in graph[order[place]])
                queue.Lower(u, 1);
        }

        return order;
    }

    /// <summary>The connected parts of the vertices that have been added, by union and find.</summary>
    private sealed class Parts(Adjacency graph)
    {
        private readonly int[] parent = [.. Enumerable.Range(0, graph.VertexCount)];
        private readonly int[] sizes = new int[graph.VertexCount];
        private readonly long[] edges = new long[graph.VertexCount];

        /// <summary>Adds a vertex, and gives the vertices and the edges of its part.</summary>
        public (int Size, long Edges) Add(int vertex)
        {
            int root = vertex;
            sizes[vertex] = 1;
            foreach (int u in graph[vertex])
            {
                if (sizes[u] == 0)
                    continue;
                int other = Root(u);
                if (other != root)
                {
                    if (sizes[root] < sizes[other])
                        (root, other) = (other, root);
                    parent[other] = root;
                    sizes[root] += sizes[other];
                    edges[root] += edges[other];
                }

                edges[root]++;
            }

            return (sizes[root], edges[root]);
        }

        public int Root(int vertex)
        {
            while (parent[vertex] != vertex)
            {
                parent[vertex] = parent[parent[vertex]];
                vertex = parent[vertex];
            }

            return vertex;
        }
    }
}
