using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// The deep levels of <see cref="HeaviestSet"/>, where nearly all of its nodes are. The few candidates that are left
/// are renumbered, so that a set of them is one register.
/// </summary>
/// <param name="graph">The wide graph.</param>
/// <param name="wideWeights">Its weights, which may change between calls.</param>
/// <param name="tip">What a clique pays beyond its first vertex's due.</param>
internal sealed class NarrowHeaviestSet(BitMatrix graph, int[] wideWeights, int tip)
{
    public const int MaxVertices = 64;

    private readonly Bits bits = new();
    private PerVertex<int> vertices;
    private PerVertex<int> weights;
    private PerVertex<int> unpaid;
    private PerVertex<ulong> rows;

    /// <summary>
    /// An independent set of the candidates above the allowance. Null if there is none, or no budget.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Find(ReadOnlySpan<ulong> candidates, int allowance, Budget budget)
    {
        int count = 0;
        foreach (int v in Bits.Members(candidates))
        {
            vertices[count] = v;
            weights[count] = wideWeights[v];
            rows[count] = bits.Pack(graph[v], candidates);
            count++;
        }

        budget.Spend(20 + count * (3L + candidates.Length));
        ulong found = count == 0 ? 0 : Find(ulong.MaxValue >> (MaxVertices - count), allowance, budget);
        if (found == 0)
            return null;

        var members = new List<int>();
        for (; found != 0; found &= found - 1)
            members.Add(vertices[BitOperations.TrailingZeroCount(found)]);
        return [.. members];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong Find(ulong candidates, int allowance, Budget budget)
    {
        ulong open = Unpaid(candidates, allowance, budget);
        while (open != 0 && !budget.IsExhausted)
        {
            int v = BitOperations.Log2(open);
            open ^= 1UL << v;
            candidates ^= 1UL << v;
            if (weights[v] > allowance)
                return 1UL << v;
            if (Find(candidates & ~rows[v], allowance - weights[v], budget) is not 0 and ulong found)
                return found | 1UL << v;
        }

        return 0;
    }

    /// <summary>The candidates that cliques do not pay off within the allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Unpaid(ulong open, int allowance, Budget budget)
    {
        unpaid = weights;
        int steps = 0;
        while (allowance > 0 && open != 0)
        {
            int price = Math.Min(allowance, unpaid[BitOperations.TrailingZeroCount(open) & 63] + tip);
            allowance -= price;
            for (ulong rest = open; rest != 0; steps++)
            {
                int v = BitOperations.TrailingZeroCount(rest) & 63;
                int stillDue = unpaid[v] - price;
                unpaid[v] = stillDue;
                open ^= (ulong)(stillDue <= 0 ? 1 : 0) << v;
                rest &= rows[v];
            }
        }

        budget.Spend(25 + 6 * steps);
        return open;
    }

    [InlineArray(MaxVertices)]
    private struct PerVertex<T>
    {
        private T first;
    }
}
