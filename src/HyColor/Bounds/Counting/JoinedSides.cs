using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// A bound under capacities. Where every vertex of one side conflicts with every vertex of another, the sides share no
/// class, so the room that one leaves over is lost to the other. The whole graph is tried, and then some parts of it
/// that are grown around the edges of its hubs.
/// </summary>
internal sealed class JoinedSides(UnitProblem problem, Adjacency graph, BinPacking packing)
{
    /// <summary>Large sides are made of hubs, so the first few of those are enough to start from.</summary>
    private const int MaxTries = 8;

    /// <summary>A try takes up to two passes over the graph. This keeps all of them to a few milliseconds.</summary>
    private const long EntriesForAllTries = 2_000_000;

    /// <summary>The best such bound above the known one, or null.</summary>
    /// <param name="known">The bound to beat.</param>
    /// <param name="problem">A problem without one-of groups.</param>
    /// <param name="graph">The conflicts of its units.</param>
    public static Bound? FindAbove(int known, UnitProblem problem, Adjacency graph)
    {
        // All sides together lie among the neighbors of two vertices, and no vertex needs more than a class.
        if (!problem.Demands.HasCapacity || 2L * graph.MaxDegree <= known || graph.EntryCount == 0)
            return null;
        var packing = new BinPacking(problem.Demands);
        return packing.IsLimited ? new JoinedSides(problem, graph, packing).BestAbove(known) : null;
    }

    private Bound? BestAbove(int known)
    {
        int[] all = [.. Enumerable.Range(0, graph.VertexCount)];
        Bound? best = BoundAbove(known, all);
        int tries = (int)Math.Clamp(EntriesForAllTries / graph.EntryCount, 1, MaxTries);
        foreach (int hub in all.Where(v => graph.Degree(v) > 0).OrderByDescending(graph.Degree).Take(tries))
        {
            int partner = graph[hub].ToArray().MaxBy(graph.Degree);
            best = BoundAbove(best?.Value ?? known, GrowAround(hub, partner)) ?? best;
        }

        return best;
    }

    private Bound? BoundAbove(int known, int[] vertices)
    {
        List<List<int>> sides = SidesOf(vertices);
        if (sides.Count < 2)
            return null;
        int value = sides.Sum(side => packing.FewestClasses([.. side.Select(problem.WeightOf)]));

        // With one class for each side this is just a clique, which is the plainer proof.
        if (value <= Math.Max(known, sides.Count))
            return null;
        int[] clique = [.. sides.Select(side => side[0])];
        return new Bound(value, new SidesEvidence(clique, [.. clique.Union(vertices)]));
    }

    /// <summary>The connected parts of the complement, in time that is near linear in the edges.</summary>
    private List<List<int>> SidesOf(int[] vertices)
    {
        List<List<int>> sides = [];
        List<int> unplaced = [.. vertices];
        while (unplaced.Count > 0)
        {
            List<int> side = [unplaced[^1]];
            unplaced.RemoveAt(unplaced.Count - 1);
            for (int i = 0; i < side.Count && unplaced.Count > 0; i++)
            {
                int member = side[i];
                side.AddRange(unplaced.Where(v => !graph.HasEdge(member, v)));
                unplaced.RemoveAll(v => !graph.HasEdge(member, v));
            }

            sides.Add(side);
        }

        return sides;
    }

    /// <summary>
    /// Two joined sets, one for each end of an edge. A vertex belongs with the end that it shares more neighbors with,
    /// and gets in if it conflicts with all that are in the other set. The most alike go first.
    /// </summary>
    private int[] GrowAround(int first, int second)
    {
        int[] sharedWithFirst = SharedNeighbors(first);
        int[] sharedWithSecond = SharedNeighbors(second);
        List<int> withFirst = [first];
        List<int> withSecond = [second];
        IEnumerable<int> candidates = graph[first].ToArray().Union(graph[second].ToArray()).Except([first, second]);
        foreach (int v in candidates.OrderByDescending(v => Math.Max(sharedWithFirst[v], sharedWithSecond[v])))
        {
            bool isLikeFirst = sharedWithFirst[v] >= sharedWithSecond[v];
            List<int> own = isLikeFirst ? withFirst : withSecond;
            List<int> opposite = isLikeFirst ? withSecond : withFirst;
            if (opposite.TrueForAll(other => graph.HasEdge(v, other)))
                own.Add(v);
        }

        return [.. withFirst, .. withSecond];
    }

    /// <summary>For each vertex, how many neighbors it has in common with this one.</summary>
    private int[] SharedNeighbors(int vertex)
    {
        int[] counts = new int[graph.VertexCount];
        foreach (int neighbor in graph[vertex])
        {
            foreach (int v in graph[neighbor])
                counts[v]++;
        }

        return counts;
    }
}
