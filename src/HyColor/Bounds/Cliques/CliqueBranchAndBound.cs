using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// An exact maximum clique search on bit sets (BBMC, San Segundo et al. 2011). A greedy coloring of the candidates
/// bounds each branch. It is fastest when the vertices are numbered deepest core first.
/// </summary>
internal sealed class CliqueBranchAndBound
{
    /// <summary>This keeps the recursion well within a thread's stack.</summary>
    public const int MaxVertices = 3000;

    private readonly Bits bits = new();
    private readonly List<int> clique = [];

    // All levels of the recursion share these two stacks.
    private readonly List<(int Vertex, int Color)> branches = [];
    private ulong[] sets = [];

    private int[]? best;
    private int sizeToBeat;

    /// <summary>
    /// The largest clique above the size that is found within the budget, or null.
    /// The search was complete if the budget has work left afterwards.
    /// </summary>
    public int[]? FindLargerThan(int size, BitMatrix graph, Budget budget)
    {
        Debug.Assert(clique.Count == 0 && branches.Count == 0, "The last search must have unwound.");
        best = null;
        sizeToBeat = size;
        if (sets.Length < (graph.VertexCount + 3) * graph.Words)
            sets = new ulong[(graph.VertexCount + 3) * graph.Words];
        Span<ulong> all = sets.AsSpan(0, graph.Words);
        all.Clear();
        for (int v = 0; v < graph.VertexCount; v++)
            Bits.Add(all, v);
        Expand(graph, budget);
        return best;
    }

    private void Expand(BitMatrix graph, Budget budget)
    {
        if (clique.Count > sizeToBeat)
        {
            best = [.. clique];
            sizeToBeat = clique.Count;
        }

        int words = graph.Words;
        int firstBranch = branches.Count;
        Span<ulong> candidates = sets.AsSpan(clique.Count * words, words);
        Span<ulong> next = sets.AsSpan((clique.Count + 1) * words, words);
        int colored = PushBranches(graph, candidates, next, sets.AsSpan((clique.Count + 2) * words, words));
        budget.Spend(30 + colored * (6L + words / 2));

        for (int i = branches.Count - 1; i >= firstBranch && budget.HasLeft; i--)
        {
            (int v, int color) = branches[i];
            if (clique.Count + color <= sizeToBeat)
                break;
            candidates.CopyTo(next);
            bits.IntersectWith(next, graph[v]);
            clique.Add(v);
            Expand(graph, budget);
            clique.RemoveAt(clique.Count - 1);
            Bits.Remove(candidates, v);
        }

        branches.RemoveRange(firstBranch, branches.Count - firstBranch);
    }

    /// <summary>Colors the candidates class by class, and pushes those whose color is high enough to matter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int PushBranches(BitMatrix graph, ReadOnlySpan<ulong> candidates, Span<ulong> uncolored, Span<ulong> free)
    {
        candidates.CopyTo(uncolored);
        int colored = 0;
        for (int color = 1, before = -1; colored > before; color++)
        {
            before = colored;
            uncolored.CopyTo(free);
            for (int w = 0; w < free.Length; w++)
            {
                for (; free[w] != 0; colored++)
                {
                    int v = 64 * w + BitOperations.TrailingZeroCount(free[w]);
                    bits.ExceptWith(free, graph[v]);
                    Bits.Remove(free, v);
                    Bits.Remove(uncolored, v);
                    if (clique.Count + color > sizeToBeat)
                        branches.Add((v, color));
                }
            }
        }

        return colored;
    }
}
