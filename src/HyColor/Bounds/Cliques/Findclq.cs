using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// The paper's Findclq (after Cai and Lin 2016): grows a clique from each start vertex, adding the best connected of
/// a few sampled candidates. The sample doubles whenever the start vertices are used up.
/// </summary>
internal sealed class Findclq(Adjacency graph, int[] starts, Rng rng)
{
    private const int FirstSampleSize = 4;
    private const int MaxSampleSize = 64;

    /// <summary>A row so many times as long as the candidates is searched, not scanned.</summary>
    private const int SearchRatio = 16;

    private readonly int[] candidates = new int[graph.MaxDegree];
    private readonly int[] common = new int[graph.MaxDegree + 1];
    private readonly ulong[] isCandidate = new ulong[Bits.WordsFor(graph.VertexCount)];
    private readonly List<int> clique = [];
    private int sampleSize = FirstSampleSize;
    private int nextStart;

    /// <summary>
    /// Tries one start vertex, and more while the budget lasts. Gives a clique above the size, or null.
    /// </summary>
    public int[]? FindLargerThan(int size, Budget budget)
    {
        int[]? best = null;
        for (int tried = 0; tried < starts.Length && (tried == 0 || budget.HasLeft); tried++)
        {
            if (TryNextStart(size, budget) is { } larger)
            {
                best = larger;
                size = larger.Length;
            }
        }

        return best;
    }

    /// <summary>The clique from the next start vertex, if it is above the size.</summary>
    public int[]? TryNextStart(int size, Budget budget)
    {
        Grow(starts[nextStart], size, budget);
        nextStart++;
        if (nextStart == starts.Length)
        {
            nextStart = 0;
            sampleSize = sampleSize < MaxSampleSize ? 2 * sampleSize : FirstSampleSize;
        }

        return clique.Count > size ? [.. clique] : null;
    }

    private void Grow(int start, int sizeToBeat, Budget budget)
    {
        clique.Clear();
        clique.Add(start);
        Span<int> left = SetCandidates([], graph[start]);
        budget.Spend(30 + 2L * left.Length);
        while (left.Length > 0 && clique.Count + left.Length > sizeToBeat && !budget.IsExhausted)
        {
            int chosen = 0;
            int mostCommon = -1;
            for (int i = 0; i < Math.Min(sampleSize, left.Length); i++)
            {
                int v = left[left.Length <= sampleSize ? i : rng.Next(left.Length)];
                int count = NeighborsAmong(left, v, budget).Length;
                if (count > mostCommon)
                {
                    chosen = v;
                    mostCommon = count;
                }
            }

            clique.Add(chosen);
            left = SetCandidates(left, NeighborsAmong(left, chosen, budget));
        }

        SetCandidates(left, []);
    }

    private Span<int> SetCandidates(ReadOnlySpan<int> old, ReadOnlySpan<int> next)
    {
        foreach (int v in old)
            Bits.Remove(isCandidate, v);
        foreach (int v in next)
            Bits.Add(isCandidate, v);
        next.CopyTo(candidates);
        return candidates.AsSpan(0, next.Length);
    }

    private Span<int> NeighborsAmong(ReadOnlySpan<int> left, int vertex, Budget budget)
    {
        ReadOnlySpan<int> row = graph[vertex];
        int count = 0;
        if (row.Length > SearchRatio * (long)left.Length)
        {
            foreach (int u in left)
            {
                common[count] = u;
                count += row.BinarySearch(u) >= 0 ? 1 : 0;
            }
        }
        else
        {
            foreach (int u in row)
            {
                common[count] = u;
                count += Bits.Get(isCandidate, u);
            }
        }

        budget.Spend(30 + Math.Min(row.Length, SearchRatio * (long)left.Length));
        return common.AsSpan(0, count);
    }
}
