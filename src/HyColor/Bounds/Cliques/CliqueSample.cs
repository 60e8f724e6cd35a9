using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Collects large cliques, of which a formula will fix one to the first colors. That choice changes a solver's time a
/// hundredfold. Each member takes a color from each of its neighbors, so larger cliques come first, and then those
/// with more edges to other vertices. A tie goes to the clique that takes many colors from one vertex, or from vertices
/// that conflict, since a solver then meets its dead ends early.
/// </summary>
internal static class CliqueSample
{
    /// <summary>Cliques that are no smaller than a known one, the most promising first.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="starts">The vertices that cliques are grown from, in turn.</param>
    /// <param name="known">A clique, which is among the results: twice, if it is found again.</param>
    /// <param name="work">Collecting gets this much, and so does breaking a tie.</param>
    /// <param name="rng">Varies the cliques.</param>
    /// <param name="budget">Is charged.</param>
    public static int[][] Of(Adjacency graph, int[] starts, int[] known, long work, Rng rng, Budget budget)
    {
        int[][] cliques = [.. Collect(graph, starts, known.Length, rng, budget.Allow(work))
            .Append(known)
            .OrderByDescending(Rank)];
        int tied = cliques.Count(clique => Rank(clique) == Rank(cliques[0]));
        int best = tied == 1 ? 0 : MostFocused(graph, cliques[..tied], budget.Allow(work));
        (cliques[0], cliques[best]) = (cliques[best], cliques[0]);
        return cliques;

        (int Size, long LostColors) Rank(int[] clique) => (clique.Length, clique.Sum(v => (long)graph.Degree(v)));
    }

    private static List<int[]> Collect(Adjacency graph, int[] starts, int leastSize, Rng rng, Budget budget)
    {
        var findclq = new Findclq(graph, starts, rng);
        List<int[]> cliques = [];
        HashSet<string> seen = [];
        do
        {
            if (findclq.TryNextStart(leastSize - 1, budget) is not { } clique)
                continue;
            Array.Sort(clique);
            if (seen.Add(string.Join(' ', clique)))
                cliques.Add(clique);
            budget.Spend(30L * clique.Length);
        }
        while (budget.HasLeft);

        return cliques;
    }

    /// <summary>
    /// The place of the clique whose losses lie closest together, among those that the budget reaches. Rating one
    /// reads no row more than twice, so the budget is overrun by at most two passes over the graph.
    /// </summary>
    private static int MostFocused(Adjacency graph, int[][] cliques, Budget budget)
    {
        int[] losses = new int[graph.VertexCount];
        return Enumerable.Range(0, cliques.Length)
            .TakeWhile(place => place == 0 || budget.HasLeft)
            .MaxBy(place => Focus(graph, cliques[place], losses, budget));
    }

    /// <summary>Counts the pairs of lost colors that meet at one vertex, and those that meet across an edge.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="clique">The clique.</param>
    /// <param name="losses">A zero for each vertex, which is left so.</param>
    /// <param name="budget">Is charged.</param>
    private static (long AtVertices, long AtEdges) Focus(Adjacency graph, int[] clique, int[] losses, Budget budget)
    {
        List<int> losers = [];
        foreach (int member in clique)
        {
            foreach (int u in graph[member])
            {
                if (losses[u] == 0)
                    losers.Add(u);
                losses[u]++;
            }

            budget.Spend(2L * graph.Degree(member));
        }

        foreach (int member in clique)
            losses[member] = 0;
        long atVertices = 0;
        long atEdges = 0;
        foreach (int v in losers)
        {
            atVertices += (long)losses[v] * losses[v];
            foreach (int u in graph[v])
                atEdges += (long)losses[v] * losses[u];
            budget.Spend(10 + graph.Degree(v));
        }

        losers.ForEach(v => losses[v] = 0);
        return (atVertices, atEdges);
    }
}
