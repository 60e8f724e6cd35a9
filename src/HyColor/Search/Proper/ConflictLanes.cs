using System.Diagnostics;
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
    /// <summary>A move is ruled out by adding this to its cost.</summary>
    public const byte Forbidden = 128;

    private const int Width = ByteLanes.Width;

    /// <summary>More conflicts than this make a vertex no more urgent.</summary>
    private const int MaxGain = 31;

    private const int NoLane = -1;

    private readonly ByteLanes kernels = new();
    private readonly int colorCount;
    private readonly int blockBytes;
    private readonly AlignedBuffer<byte> costs;

    // Each lane's offset is MaxGain less its conflicts, or 255 while it is free. Adding it ranks moves across lanes.
    private readonly byte[] offsets;
    private readonly int[] vertexIn;
    private readonly int[] laneOf;
    private readonly ulong[] takenLanes;

    // The taken lanes are listed without gaps, each with its vertex's place in a row of the table and its first cost.
    private readonly (int Place, int Top, int Lane)[] listed;
    private readonly int[] placeInList;

    // No lane is taken past so many blocks.
    private int blocks;

    public ConflictLanes(int vertexCount, int colorCount)
    {
        this.colorCount = colorCount;
        blockBytes = RowsFor(colorCount) * Width;
        takenLanes = new ulong[Bits.WordsFor(vertexCount)];
        costs = new AlignedBuffer<byte>(takenLanes.Length * blockBytes);
        offsets = new byte[takenLanes.Length * Width];
        vertexIn = new int[offsets.Length];
        placeInList = new int[offsets.Length];
        laneOf = new int[vertexCount];
        listed = new (int, int, int)[vertexCount];
    }

    public int Count { get; private set; }

    /// <summary>The work of finding the best move, and of copying what it changes.</summary>
    public int ScanWork => blocks * (6 + colorCount / 6) + Count / 2;

    /// <summary>The rows that the table must have. Those past the last color must be forbidden.</summary>
    public static int RowsFor(int colorCount) => (colorCount + 3) & -4;

    public void Clear()
    {
        Array.Clear(takenLanes);
        Array.Fill(offsets, byte.MaxValue);
        Array.Fill(laneOf, NoLane);
        Count = 0;
        blocks = 0;
    }

    /// <summary>Notes a vertex's conflicts. With its first it gets a lane, and with its last it loses it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetConflicts(int vertex, int conflicts, ReadOnlySpan<byte> table, int stride)
    {
        int lane = laneOf[vertex];
        if (conflicts == 0)
        {
            Leave(vertex, lane);
            return;
        }

        if (lane == NoLane)
            lane = Enter(vertex, table, stride);
        offsets[lane] = (byte)Math.Max(0, MaxGain - conflicts);
    }

    /// <summary>Copies the costs of two colors from their rows of the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Refresh(int first, ReadOnlySpan<byte> firstRow, int second, ReadOnlySpan<byte> secondRow)
    {
        Span<byte> firstCosts = costs.Span[(first * Width)..];
        Span<byte> secondCosts = costs.Span[(second * Width)..];
        foreach ((int place, int top, _) in listed.AsSpan(0, Count))
        {
            firstCosts[top] = firstRow[place];
            secondCosts[top] = secondRow[place];
        }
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
        int least = Forbidden - 1;
        int lane = NoLane;
        int ties = 0;
        for (int block = 0; block < blocks; block++)
        {
            Span<byte> blockCosts = costs.Slice(block * blockBytes, blockBytes);
            (int minimum, ulong lanes) = kernels.MinOverLanes(blockCosts, offsets.AsSpan(block * Width, Width));
            if (minimum > least)
                continue;
            int count = BitOperations.PopCount(lanes);
            ties = (minimum < least ? 0 : ties) + count;
            least = minimum;

            // Each of the ties so far is equally likely to be the one that is kept.
            int drawn = rng.Next(ties);
            if (drawn < count)
                lane = block * Width + kernels.NthBit(lanes, drawn);
        }

        if (lane == NoLane)
        {
            vertex = 0;
            color = 0;
            return false;
        }

        vertex = vertexIn[lane];
        color = ColorAt(lane, least - offsets[lane], rng);
        return true;
    }

    /// <summary>The first color with this cost in a lane, going round from a random one. There must be one.</summary>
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

    /// <summary>
    /// Where a lane's cost for color 0 lies. Those for the other colors follow at steps of one vector.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TopOf(int lane) => (lane >> 6) * blockBytes + (lane & (Width - 1));

    /// <summary>Gives a vertex the lowest free lane, and copies its costs there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Enter(int vertex, ReadOnlySpan<byte> table, int stride)
    {
        int block = 0;
        while (takenLanes[block] == ulong.MaxValue)
            block++;
        int lane = block * Width + BitOperations.TrailingZeroCount(~takenLanes[block]);
        int place = ByteLanes.PlaceOf(vertex);
        int top = TopOf(lane);
        Bits.Add(takenLanes, lane);
        laneOf[vertex] = lane;
        vertexIn[lane] = vertex;
        placeInList[lane] = Count;
        blocks = Math.Max(blocks, block + 1);
        listed[Count] = (place, top, lane);
        Count++;
        ByteLanes.CopyColumn(table[place..], stride, costs.Span[top..], blockBytes / Width);
        return lane;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Leave(int vertex, int lane)
    {
        Debug.Assert(lane != NoLane, "A vertex that loses its last conflict had a lane.");
        Bits.Remove(takenLanes, lane);
        laneOf[vertex] = NoLane;
        offsets[lane] = byte.MaxValue;
        Count--;
        listed[placeInList[lane]] = listed[Count];
        placeInList[listed[Count].Lane] = placeInList[lane];
        while (blocks > 0 && takenLanes[blocks - 1] == 0)
            blocks--;
    }
}
