using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// A question of a few colors, laid out for passing messages. Each vertex has a slot for each neighbor, and its slots
/// lie together. So it reads its messages in one run, and only its answers scatter.
/// </summary>
internal sealed class MessageGraph
{
    /// <summary>The colors that a vertex may take are the bits of a byte.</summary>
    public const int MaxColors = 8;

    private readonly int[] firstSlot;
    private readonly int[] answerSlot;
    private readonly byte[] allowed;

    public MessageGraph(Adjacency graph, ColorLists lists, int colorCount, Budget budget)
    {
        Debug.Assert(colorCount <= MaxColors, "The colors fit a byte.");
        Graph = graph;
        ColorCount = colorCount;
        firstSlot = new int[graph.VertexCount + 1];
        allowed = new byte[graph.VertexCount];
        for (int v = 0; v < graph.VertexCount; v++)
        {
            firstSlot[v + 1] = firstSlot[v] + graph.Degree(v);
            allowed[v] = BitsOf(lists[v], colorCount);
        }

        // Rows ascend, so the vertices reach each neighbor in the order of its slots.
        int[] nextSlot = [.. firstSlot];
        answerSlot = LargeArray.Unset<int>(SlotCount);
        for (int v = 0, slot = 0; v < graph.VertexCount; v++)
        {
            foreach (int u in graph[v])
                answerSlot[slot++] = nextSlot[u]++;
        }

        budget.Spend(10L * graph.VertexCount + 3L * SlotCount);
    }

    public Adjacency Graph { get; }

    public int ColorCount { get; }

    public int SlotCount => firstSlot[^1];

    /// <summary>Whether no list lies wholly beyond the colors. Without that, no message means anything.</summary>
    public bool HasColorForAll => !allowed.AsSpan().Contains((byte)0);

    /// <summary>The colors that a vertex may take, as bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Allowed(int vertex) => allowed[vertex];

    /// <summary>A vertex's part of an array that has a place for each slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Inbox<T>(T[] messages, int vertex) =>
        new(messages, firstSlot[vertex], firstSlot[vertex + 1] - firstSlot[vertex]);

    /// <summary>For each slot of a vertex, the slot in which that neighbor hears from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> AnswerSlots(int vertex) => Inbox(answerSlot, vertex);

    /// <summary>The number of slots of the vertices from one up to another.</summary>
    public int SlotsBetween(int from, int to) => firstSlot[to] - firstSlot[from];

    /// <summary>The number of edges whose ends have the same color.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CountConflicts(int[] colors)
    {
        int ends = 0;
        for (int v = 0; v < colors.Length; v++)
        {
            int color = colors[v];
            foreach (int u in Graph[v])
                ends += colors[u] == color ? 1 : 0;
        }

        return ends / 2;
    }

    /// <summary>Unequal chances of the colors that add up to 1. A start from equal ones would stay equal.</summary>
    public T RandomChances<T>(Rng rng)
        where T : unmanaged, IFloats<T>
    {
        T weights = (T.All(1) + T.OfBits(rng.Next(1 << MaxColors))) * T.OfBits((1 << ColorCount) - 1);
        return weights / weights.Total();
    }

    private static byte BitsOf(int[]? list, int colorCount)
    {
        if (list is null)
            return (byte)((1 << colorCount) - 1);
        int bits = 0;
        foreach (int color in Adjacency.Below(list, colorCount))
            bits |= 1 << color;
        return (byte)bits;
    }
}
