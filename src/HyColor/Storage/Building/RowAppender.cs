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
    /// <summary>
    /// There are 2 to the power of this many slabs, few enough for the end of each to stay in the cache.
    /// </summary>
    private const int MaxSlabsLog = 8;

    /// <summary>
    /// A slab has one place for so many entries of the graph, so that all slabs take a small part of its memory.
    /// </summary>
    private const int EntriesPerSlabEntry = 1 << 12;

    /// <summary>This caps the slabs of a huge graph at 16 MB in all.</summary>
    private const int MaxSlabLength = 8191;

    private readonly Adjacency target;
    private readonly int[] cursors;
    private readonly long[] waiting;
    private readonly int[] counts = new int[1 << MaxSlabsLog];
    private readonly int slabLength;
    private readonly int shift;

    // The ends of a small graph's rows stay in the cache, so there its entries do not wait.
    private readonly bool isDirect;

    /// <param name="target">The rows.</param>
    /// <param name="cursors">The next place in each row.</param>
    public RowAppender(Adjacency target, int[] cursors)
    {
        this.target = target;
        this.cursors = cursors;
        isDirect = target.EntryCount < Thresholds.Current.CachedEntries;
        shift = Math.Max(0, BitOperations.Log2((uint)target.VertexCount) + 1 - MaxSlabsLog);

        // The length is odd, so that the slabs do not compete for the same cache sets.
        slabLength = (int)Math.Clamp(target.EntryCount / EntriesPerSlabEntry, 3, MaxSlabLength) | 1;
        waiting = LargeArray.Unset<long>(slabLength << MaxSlabsLog);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(int row, int value)
    {
        if (isDirect)
        {
            target.Row(row)[cursors[row]++] = value;
            return;
        }

        int slab = row >> shift;
        int count = counts[slab]++;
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
        Adjacency rows = target;
        int[] cursor = cursors;
        foreach (long entry in waiting.AsSpan(slab * slabLength, counts[slab]))
        {
            int row = (int)(entry >> 32);
            rows.Row(row)[cursor[row]++] = (int)entry;
        }

        counts[slab] = 0;
    }
}
