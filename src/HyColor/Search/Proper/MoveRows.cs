using System.Diagnostics;
using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Kernels;

namespace HyColor.Search;

/// <summary>
/// The few vertices that may move next, each in a slot with a row of costs per color. The rows are packed side by
/// side, so that the best move is one vector minimum. Moving a vertex to color c costs <c>row[c] - gain</c>.
/// </summary>
internal sealed class MoveRows
{
    /// <summary>A move is ruled out by adding this to its cost. Real costs and gains stay below half of it.</summary>
    public const int Forbidden = 1 << 30;

    private readonly Lanes lanes = new();
    private readonly AlignedBuffer<int> rows;
    private readonly AlignedBuffer<int> scratch;
    private readonly int[] gains;
    private readonly int[] vertices;
    private readonly int[] ties;
    private readonly int width;

    public MoveRows(int capacity, int colorCount)
    {
        width = Lanes.Padded<int>(colorCount);
        rows = new AlignedBuffer<int>(capacity * width);
        rows.Span.Fill(Forbidden);
        scratch = new AlignedBuffer<int>(capacity * Lanes.Padded<int>(1));
        gains = new int[capacity];
        vertices = new int[capacity];
        ties = new int[capacity];
    }

    public int Count { get; private set; }

    public ReadOnlySpan<int> Vertices => vertices.AsSpan(0, Count);

    /// <summary>The work of <see cref="FindBest"/>.</summary>
    public int ScanWork => 30 + Count * (2 + width * sizeof(int) / 128);

    /// <summary>The costs of a slot. Past the last color it holds padding, which must stay as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Row(int slot) => rows.Slice(slot * width, width);

    public ref int Cost(int slot, int color) => ref rows[slot * width + color];

    public ref int Gain(int slot) => ref gains[slot];

    /// <summary>Gives the vertex a slot, whose row and gain the caller fills.</summary>
    public int Add(int vertex)
    {
        vertices[Count] = vertex;
        return Count++;
    }

    /// <summary>Frees a slot by moving the last one into it, and gives the vertex that was in the last.</summary>
    public int Remove(int slot)
    {
        Debug.Assert(slot < Count, "The slot is in use.");
        Count--;
        Row(Count).CopyTo(Row(slot));
        gains[slot] = gains[Count];
        vertices[slot] = vertices[Count];
        return vertices[slot];
    }

    public void Clear() => Count = 0;

    /// <summary>A random one of the cheapest moves. Its slot is -1 when all are forbidden.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Slot, int Color, int Cost) FindBest(Rng rng)
    {
        (int least, int tieCount) = lanes.MinOverRows(rows.Span, width, gains.AsSpan(0, Count), scratch.Span, ties);
        if (least > Forbidden / 2)
            return (-1, 0, least);
        int slot = ties[rng.Next(tieCount)];
        return (slot, lanes.PickEqual(Row(slot), least + gains[slot], rng), least);
    }
}
