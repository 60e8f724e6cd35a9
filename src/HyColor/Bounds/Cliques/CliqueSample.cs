using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>Collects different large cliques.</summary>
internal static class CliqueSample
{
    /// <summary>Cliques of at least so many vertices, from start vertices in turn while the budget lasts.</summary>
    public static List<int[]> Of(Adjacency graph, int[] starts, int leastSize, Rng rng, Budget budget)
    {
        var findclq = new Findclq(graph, starts, rng);
        var cliques = new List<int[]>();
        var seen = new HashSet<string>();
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
}
