using System.Numerics;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// Finds, greedily and without chance, cliques that have as many vertices as there are colors. They are grown within
/// the neighborhood of each vertex, which fits a bit matrix however large the graph is.
/// </summary>
internal static class FullCliques
{
    private const int TriesPerVertex = 8;

    /// <summary>A hub's cliques are found from their other members.</summary>
    private const int MaxDegree = 4096;

    private const long MaxWork = 100 * Budget.Millisecond;

    public static List<int[]> In(int[][] neighbors, int size, Budget budget)
    {
        List<int[]> cliques = [];
        HashSet<string> seen = [];
        var around = new BitMatrix();
        int[] placeOf = LargeArray.Filled(neighbors.Length, -1);
        long end = budget.Spent + MaxWork;
        for (int v = 0; v < neighbors.Length && budget.Spent < end && !budget.IsExhausted; v++)
        {
            int[] own = neighbors[v];
            if (own.Length is 0 or > MaxDegree || own.Length < size - 1)
                continue;
            Fill(around, own, neighbors, placeOf, budget);
            int tries = Math.Min(TriesPerVertex, own.Length);
            for (int i = 0; i < tries; i++)
            {
                List<int> others = Grow(around, own.Length * i / tries, size - 1, budget);
                if (others.Count < size - 1)
                    continue;
                int[] clique = [v, .. others.Select(place => own[place])];
                Array.Sort(clique);
                if (seen.Add(string.Join(' ', clique)))
                    cliques.Add(clique);
                budget.Spend(40L * size);
            }
        }

        return cliques;
    }

    private static void Fill(BitMatrix around, int[] members, int[][] neighbors, int[] placeOf, Budget budget)
    {
        around.Reset(members.Length);
        for (int place = 0; place < members.Length; place++)
            placeOf[members[place]] = place;
        for (int place = 0; place < members.Length; place++)
        {
            Span<ulong> row = around[place];
            foreach (int u in neighbors[members[place]])
            {
                if (placeOf[u] >= 0)
                    Bits.Add(row, placeOf[u]);
            }

            budget.Spend(10 + 2L * neighbors[members[place]].Length);
        }

        foreach (int member in members)
            placeOf[member] = -1;
    }

    /// <summary>Adds the candidate that keeps the most others, as long as the wanted size can be reached.</summary>
    private static List<int> Grow(BitMatrix around, int first, int wanted, Budget budget)
    {
        List<int> clique = [first];
        ulong[] candidates = around[first].ToArray();
        for (int left = Bits.Count(candidates); left > 0 && clique.Count + left >= wanted;)
        {
            budget.Spend(30 + left * (4L + candidates.Length));
            int next = -1;
            left = -1;
            foreach (int u in Bits.Members(candidates))
            {
                Span<ulong> row = around[u];
                int kept = 0;
                for (int word = 0; word < row.Length; word++)
                    kept += BitOperations.PopCount(row[word] & candidates[word]);
                if (kept > left)
                {
                    next = u;
                    left = kept;
                }
            }

            clique.Add(next);
            for (int word = 0; word < candidates.Length; word++)
                candidates[word] &= around[next][word];
        }

        return clique;
    }
}
