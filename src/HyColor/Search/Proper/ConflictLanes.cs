using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;

namespace HyColor.Search;

/// <summary>
/// The conflicting vertices of <see cref="TabuCol"/>, each in a lane with a copy of its costs. A block of 64 lanes has
/// one vector per color, so the best move of them all is one pass of vector minima. One block is usually enough.
/// </summary>
internal sealed class ConflictLanes
{
    /// <summary>Added to a cost, it rules the move out.</summary>
    public const byte Forbidden = 128;

    private const int Width = ByteLanes.Width;

    /// <summary>More conflicts than this make a vertex no more urgent.</summary>
    private const int MaxGain = 31;

    private const int NoLane = -1;

    private readonly ByteLanes kernels = new();
    private readonly int colorCount;
    private readonly int blockBytes;
    private readonly AlignedBuffer<byte> costs;

    // Per lane: MaxGain less its conflicts, or 255 while it is free.
    private readonly byte[] offsets;
    private readonly int[] vertexIn;
    private readonly int[] indexOf;
    private readonly ulong[] taken;

    // The taken lanes without gaps: where the vertex lies in a row of the table, and where its lane begins.
    private readonly (int Place, int Top, int Lane)[] listed;
    private readonly int[] laneOf;
    private int blocks;

    public ConflictLanes(int vertexCount, int colorCount)
    {
        (this.colorCount, blockBytes) = (colorCount, RowsFor(colorCount) * Width);
        taken = new ulong[Bits.WordsFor(vertexCount)];
        costs = new AlignedBuffer<byte>(taken.Length * blockBytes);
        offsets = new byte[taken.Length * Width];
        (vertexIn, indexOf, laneOf) = (new int[offsets.Length], new int[offsets.Length], new int[vertexCount]);
        listed = new (int, int, int)[vertexCount];
    }

    public int Count { get; private set; }

    /// <summary>The work of finding the best move, and of copying what it changes.</summary>
    public int ScanWork => blocks * (6 + colorCount / 6) + Count / 2;

    /// <summary>The rows that the table must have. Those past the last color must be forbidden.</summary>
    public static int RowsFor(int colorCount) => (colorCount + 3) & -4;

    public void Clear()
    {
        Array.Clear(taken);
        Array.Fill(offsets, byte.MaxValue);
        Array.Fill(laneOf, NoLane);
        (Count, blocks) = (0, 0);
    }

    /// <summary>Notes a vertex's conflicts. With its first it gets a lane, and with its last it loses it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetConflicts(int vertex, int conflicts, ReadOnlySpan<byte> table, int stride)
    {
        int lane = laneOf[vertex];
        if (conflicts == 0)
            Leave(vertex, lane);
        else
            offsets[lane == NoLane ? Enter(vertex, table, stride) : lane] = (byte)Math.Max(0, MaxGain - conflicts);
    }

    /// <summary>Copies the costs of two colors from their rows of the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Refresh(int first, ReadOnlySpan<byte> firstRow, int second, ReadOnlySpan<byte> secondRow)
    {
        Span<byte> firstCosts = costs.Span[(first * Width)..], secondCosts = costs.Span[(second * Width)..];
        foreach ((int place, int top, _) in listed.AsSpan(0, Count))
            (firstCosts[top], secondCosts[top]) = (firstRow[place], secondRow[place]);
    }

    /// <summary>Copies one cost, if the vertex has a lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Refresh(int vertex, int color, byte cost)
    {
        if (laneOf[vertex] != NoLane)
            costs[TopOf(laneOf[vertex]) + color * Width] = cost;
    }

    /// <summary>A random one of the moves that leave the fewest conflicts. False when all are forbidden.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool FindBest(Rng rng, out int vertex, out int color)
    {
        (int least, int lane, int ties) = (Forbidden - 1, NoLane, 0);
        for (int block = 0; block < blocks; block++)
        {
            (int minimum, ulong lanes) =
                kernels.MinOverLanes(costs.Slice(block * blockBytes, blockBytes), offsets.AsSpan(block * Width, Width));
            if (minimum > least)
                continue;
            int count = BitOperations.PopCount(lanes);
            (least, ties) = (minimum, (minimum < least ? 0 : ties) + count);
            int drawn = rng.Next(ties);
            if (drawn < count)
                lane = block * Width + kernels.NthBit(lanes, drawn);
        }

        (vertex, color) = lane == NoLane ? (0, 0) : (vertexIn[lane], ColorAt(lane, least - offsets[lane], rng));
        return lane != NoLane;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ColorAt(int lane, int cost, Rng rng)
    {
        ReadOnlySpan<byte> column = costs.Slice(TopOf(lane), (colorCount - 1) * Width + 1);
        for (int at = rng.Next(colorCount) * Width; ; at = 0)
        {
            for (; (uint)at < (uint)column.Length; at += Width)
            {
                if (column[at] == cost)
                    return at / Width;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TopOf(int lane) => (lane >> 6) * blockBytes + (lane & Width - 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Enter(int vertex, ReadOnlySpan<byte> table, int stride)
    {
        int block = 0;
        while (taken[block] == ulong.MaxValue)
            block++;
        int lane = block * Width + BitOperations.TrailingZeroCount(~taken[block]);
        (int place, int top) = (ByteLanes.PlaceOf(vertex), TopOf(lane));
        Bits.Add(taken, lane);
        (laneOf[vertex], vertexIn[lane], indexOf[lane], blocks) = (lane, vertex, Count, Math.Max(blocks, block + 1));
        listed[Count++] = (place, top, lane);
        ByteLanes.CopyColumn(table[place..], stride, costs.Span[top..], blockBytes / Width);
        return lane;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Leave(int vertex, int lane)
    {
        Bits.Remove(taken, lane);
        (laneOf[vertex], offsets[lane]) = (NoLane, byte.MaxValue);
        listed[indexOf[lane]] = listed[--Count];
        indexOf[listed[Count].Lane] = indexOf[lane];
        while (blocks > 0 && taken[blocks - 1] == 0)
            blocks--;
    }
}
