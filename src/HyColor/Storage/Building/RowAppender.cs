using System.Numerics;
using System.Runtime.CompilerServices;
using HyColor.Execution;

namespace HyColor.Storage;

/// <summary>
/// Appends to rows in any order, on one thread. Entries wait in slabs by the range of their row, and a full slab is
/// written at once. Those writes then share cache lines and pages, where scattered ones would each wait for memory.
/// </summary>
internal sealed class RowAppender
{
    private const int MaxSlabsLog = 8;
    private const int EntriesPerSlabEntry = 1 << 12;
    private const int MaxSlabLength = 8191;

    private readonly Adjacency target;
    private readonly int[] cursors;
    private readonly long[] waiting;
    private readonly int[] counts = new int[1 << MaxSlabsLog];
    private readonly int slabLength;
    private readonly int shift;

    /// <param name="target">The rows.</param>
    /// <param name="cursors">The next place in each row.</param>
    public RowAppender(Adjacency target, int[] cursors)
    {
        (this.target, this.cursors) = (target, cursors);
        shift = Math.Max(0, BitOperations.Log2((uint)target.VertexCount) + 1 - MaxSlabsLog);

        // Odd, so that the slabs do not compete for the same cache sets.
        slabLength = (int)Math.Clamp(target.EntryCount / EntriesPerSlabEntry, 3, MaxSlabLength) | 1;
        waiting = LargeArray.Unset<long>(slabLength << MaxSlabsLog);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(int row, int value)
    {
        int slab = row >> shift, count = counts[slab]++;
        waiting[slab * slabLength + count] = (long)row << 32 | (uint)value;
        if (count + 1 == slabLength)
            Write(slab);
    }

    /// <summary>Writes all that still waits.</summary>
    public void Finish()
    {
        for (int slab = 0; slab < counts.Length; slab++)
            Write(slab);
    }

    private void Write(int slab)
    {
        (Adjacency rows, int[] cursor) = (target, cursors);
        foreach (long entry in waiting.AsSpan(slab * slabLength, counts[slab]))
            rows.Row((int)(entry >> 32))[cursor[entry >> 32]++] = (int)entry;
        counts[slab] = 0;
    }
}
