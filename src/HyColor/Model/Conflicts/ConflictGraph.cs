using System.Globalization;
using System.Numerics;
using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Storage;

namespace HyColor.Model;

/// <summary>Spells <see cref="Conflicts"/> out as a graph: one pass to work out its size, and one to fill it.</summary>
internal static class ConflictGraph
{
    /// <summary>Each thread marks in an array of its own, at 4 bytes an item.</summary>
    private const int MaxThreads = 4;

    /// <summary>A thread takes so many items at a time, and asks between them whether to stop.</summary>
    private const int ItemsPerTurn = 256;

    /// <summary>Sorting takes longer for each item than scanning so many words does.</summary>
    private const int WordsPerSortedItem = 8;

    /// <exception cref="InsufficientMemoryException">The graph does not fit.</exception>
    public static Adjacency Build(Conflicts conflicts)
    {
        // The largest group alone may settle it, before the time is spent on counting.
        Require(conflicts.FewestEntries);
        return TryBuild(conflicts, Require, () => false)!;

        bool Require(long entries)
        {
            Memory.Require(
                Adjacency.BytesFor(conflicts.ItemCount, entries),
                string.Create(CultureInfo.InvariantCulture, $"A graph of {entries / 2:N0} edges or more"));
            return true;
        }
    }

    /// <summary>The graph, or null if its number of entries is not accepted or the caller says stop.</summary>
    public static Adjacency? TryBuild(Conflicts conflicts, Func<long, bool> accepts, Func<bool> isOver)
    {
        if (conflicts.Compatible is { } compatible)
            return accepts(conflicts.ListingCost) ? ComplementGraph.TryBuild(compatible, isOver) : null;

        int[] degrees = new int[conflicts.ItemCount];
        if (!ForEachItem(conflicts, isOver, (item, others, _) => degrees[item] = others.Length))
            return null;
        long entries = 0;
        foreach (int degree in degrees)
            entries += degree;
        if (!accepts(entries))
            return null;

        var graph = new Adjacency(degrees);
        bool isComplete =
            ForEachItem(conflicts, isOver, (item, others, bits) => CopySorted(others, graph.Row(item), bits));
        return isComplete ? graph : null;
    }

    /// <summary>Sorting is most of the build, so a long row goes through bits, which are left clear again.</summary>
    private static void CopySorted(Span<int> items, Span<int> row, ulong[] bits)
    {
        if (bits.Length > (long)WordsPerSortedItem * items.Length)
        {
            items.Sort();
            items.CopyTo(row);
            return;
        }

        foreach (int item in items)
            Bits.Add(bits, item);
        int filled = 0;
        for (int word = 0; filled < row.Length; word++)
        {
            for (ulong left = bits[word]; left != 0; left &= left - 1)
                row[filled++] = 64 * word + BitOperations.TrailingZeroCount(left);
            bits[word] = 0;
        }
    }

    /// <summary>Visits each item with those that conflict with it, and with a clear bit for every item.</summary>
    private static bool ForEachItem(Conflicts conflicts, Func<bool> isOver, Action<int, Span<int>, ulong[]> visit)
    {
        int count = conflicts.ItemCount;
        int taken = 0;
        bool isComplete = true;
        Slices.Run(Slices.CountFor(conflicts.ListingCost, MaxThreads), _ =>
        {
            int[] listedFor = new int[count];
            int[] others = GC.AllocateUninitializedArray<int>(count);
            ulong[] bits = new ulong[count / 64 + 1];
            for (int from = TakeTurn(); from < count; from = TakeTurn())
            {
                if (isOver())
                {
                    isComplete = false;
                    return;
                }

                for (int item = from; item < Math.Min(count, from + ItemsPerTurn); item++)
                    visit(item, others.AsSpan(0, List(conflicts, item, listedFor, others)), bits);
            }
        });
        return isComplete;

        int TakeTurn() => Interlocked.Add(ref taken, ItemsPerTurn) - ItemsPerTurn;
    }

    /// <summary>Writes each item that conflicts with one into <paramref name="others"/>, and counts them.</summary>
    private static int List(Conflicts conflicts, int item, int[] listedFor, int[] others)
    {
        int mark = item + 1;
        listedFor[item] = mark;
        int count = Append(conflicts.PairedWith(item), 0);
        foreach (int group in conflicts.GroupsOf(item))
            count = Append(conflicts.Members[group], count);
        return count;

        int Append(ReadOnlySpan<int> items, int listed)
        {
            foreach (int other in items)
            {
                if (listedFor[other] != mark)
                {
                    listedFor[other] = mark;
                    others[listed++] = other;
                }
            }

            return listed;
        }
    }
}
