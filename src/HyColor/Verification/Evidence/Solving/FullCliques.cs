namespace HyColor.Verification;

/// <summary>Finds, greedily, cliques of a question that have as many items as there are colors.</summary>
internal static class FullCliques
{
    private const int TriesPerItem = 8;
    private const long MaxSteps = 100_000_000;

    public static IEnumerable<int[]> In(RelaxedListColoring question, CancellationToken stop)
    {
        HashSet<string> seen = [];
        bool[] isCandidate = new bool[question.Count];
        long steps = 0;
        for (int round = 0; round < TriesPerItem; round++)
        {
            for (int v = 0; v < question.Count && steps < MaxSteps; v++)
            {
                stop.ThrowIfCancellationRequested();
                int[] neighbors = question.Neighbors[v];
                if (neighbors.Length == 0)
                    continue;
                int[] clique = Grow(v, neighbors[neighbors.Length * round / TriesPerItem]);
                if (clique.Length >= question.ColorCount && seen.Add(string.Join(' ', clique)))
                    yield return clique;
            }
        }

        int[] Grow(int first, int second)
        {
            List<int> clique = [first, second];
            int[] candidates = [.. question.Neighbors[first].Intersect(question.Neighbors[second])];
            while (candidates.Length > 0 && clique.Count + candidates.Length >= question.ColorCount)
            {
                Array.ForEach(candidates, u => isCandidate[u] = true);
                int next = candidates.MaxBy(u => question.Neighbors[u].Count(w => isCandidate[w]));
                int[] common = Array.FindAll(question.Neighbors[next], u => isCandidate[u]);
                Array.ForEach(candidates, u => isCandidate[u] = false);
                steps += candidates.Sum(u => (long)question.Neighbors[u].Length);
                clique.Add(next);
                candidates = common;
            }

            return [.. clique.Order()];
        }
    }
}
