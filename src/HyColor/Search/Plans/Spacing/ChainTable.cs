using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// What each color would cost each unit under a price of places and distances, laid out for Kempe chains. It is the
/// fast twin of <see cref="PriceTable"/>: a chain's cost is a sum over its members, and its members are found 64
/// neighbors at a time.
/// </summary>
internal sealed class ChainTable
{
    private readonly Adjacency graph;
    private readonly TieWeights weights;
    private readonly FloatRows rows = new();
    private readonly int stride;
    private readonly int wordCount;

    /// <summary>
    /// For each unit and color: what it would cost there, and its neighbors there by number and weight.
    /// </summary>
    private readonly float[] costs;
    private readonly (int Count, float Weight)[] neighborsIn;

    /// <summary>What a pair of weight 1 costs in any two colors. A last row of zeros stands for no color.</summary>
    private readonly float[] between;
    private readonly float[] difference;

    /// <summary>The members of each class that are in no chain, as bits.</summary>
    private readonly ulong[] members;

    /// <summary>Each unit's neighbors, as those words of a bit set that are not 0.</summary>
    private readonly (int Word, ulong Bits)[][] neighborWords;

    public ChainTable(Adjacency graph, Price price, int colorCount)
    {
        this.graph = graph;
        var spacing = (SpacingCosts?)price.Pairs.SingleOrDefault();
        weights = spacing?.Weights ?? TieWeights.Ones(graph);
        ColorCount = colorCount;
        stride = FloatRows.Padded(colorCount);
        wordCount = graph.VertexCount / 64 + 1;
        costs = new float[graph.VertexCount * stride];
        neighborsIn = new (int, float)[graph.VertexCount * stride];
        between = new float[(colorCount + 1) * stride];
        difference = new float[stride];
        members = new ulong[colorCount * wordCount];
        neighborWords = [.. Enumerable.Range(0, graph.VertexCount).Select(WordsOf)];
        for (int color = 0; color < colorCount; color++)
        {
            for (int other = 0; other < colorCount && spacing is not null; other++)
                between[color * stride + other] = (float)spacing.Between(color, other);
            for (int unit = 0; unit < graph.VertexCount && price.Place is not null; unit++)
                costs[unit * stride + color] = (float)price.Place(unit, color);
        }
    }

    public int ColorCount { get; }

    /// <summary>What a pair of weight 1 costs on average, if its colors are drawn at random.</summary>
    public double MeanPairCost => between.Sum(cost => (double)cost) / ColorCount / ColorCount;

    public static long BytesFor(Adjacency graph, int colorCount) =>
        12L * (graph.VertexCount + colorCount) * (colorCount + FloatRows.Lanes) + 16 * graph.EntryCount;

    public float CostOf(int unit, int color) => costs[unit * stride + color];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasNeighborsIn(int unit, int color) => neighborsIn[unit * stride + color].Count > 0;

    /// <summary>
    /// A member's part in the cost of its chain. Its neighbors there trade with it, and stay as far away.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float ChangeInChain(int unit, int from, int to)
    {
        int row = unit * stride;
        return costs[row + to] - costs[row + from] + between[from * stride + to] * neighborsIn[row + to].Weight;
    }

    /// <summary>Takes a unit out of its class's bits, so that no chain finds it twice, or puts it back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Toggle(int unit, int color) => members[color * wordCount + (unit >> 6)] ^= 1UL << unit;

    /// <summary>
    /// Appends a unit's neighbors of a color that are in no chain yet, and toggles them. Gives the new length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LinkNeighbors(int unit, int color, int[] chain, int length, ref long work)
    {
        Span<ulong> unchained = members.AsSpan(color * wordCount, wordCount);
        (int Word, ulong Bits)[] words = neighborWords[unit];
        foreach ((int word, ulong bits) in words)
        {
            ulong found = unchained[word] & bits;
            if (found == 0)
                continue;
            unchained[word] ^= found;
            for (; found != 0; found &= found - 1)
                chain[length++] = 64 * word + BitOperations.TrailingZeroCount(found);
        }

        work += 8 + words.Length;
        return length;
    }

    /// <summary>Follows a unit from one color, or none, to another. Returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Move(int unit, int from, int to)
    {
        int fromRow = (from == Coloring.None ? ColorCount : from) * stride;
        for (int color = 0; color < stride; color++)
            difference[color] = between[to * stride + color] - between[fromRow + color];
        if (from != Coloring.None)
            Toggle(unit, from);
        Toggle(unit, to);

        ReadOnlySpan<int> neighbors = graph[unit];
        ReadOnlySpan<double> ownWeights = weights[unit];
        for (int tie = 0; tie < neighbors.Length; tie++)
        {
            int row = neighbors[tie] * stride;
            float weight = (float)ownWeights[tie];
            rows.AddTimes(costs.AsSpan(row, stride), difference, weight);
            neighborsIn[row + to].Count++;
            neighborsIn[row + to].Weight += weight;
            if (from == Coloring.None)
                continue;
            neighborsIn[row + from].Count--;
            neighborsIn[row + from].Weight -= weight;
        }

        return stride + neighbors.Length * (3 + stride / 8);
    }

    private (int, ulong)[] WordsOf(int unit)
    {
        List<(int Word, ulong Bits)> words = [];
        foreach (int other in graph[unit])
        {
            if (words.Count == 0 || words[^1].Word != other >> 6)
                words.Add((other >> 6, 0));
            words[^1] = (other >> 6, words[^1].Bits | 1UL << other);
        }

        return [.. words];
    }
}
