using System.Numerics;
using System.Runtime.InteropServices;
using HyColor.Kernels;

namespace HyColor.Model;

/// <summary>
/// Counts the edges of a conflict graph that may be far too large to list. What an item's large groups cover is
/// marked once, as bits, and serves all the items that have the same large groups. Small groups are walked.
/// </summary>
internal sealed class ConflictCount
{
    /// <summary>From this size on, walking a group for each of its items costs more than remembering it.</summary>
    private const int LargeGroup = 256;

    /// <summary>A smaller group is walked even where there are so few items that its bits would be short.</summary>
    private const int SmallestDenseGroup = 32;

    /// <summary>So many steps take a few tenths of a second.</summary>
    private const long FreeSteps = 1 << 28;

    /// <summary>Reading an entry of the input takes about as long as this many steps.</summary>
    private const int StepsPerEntry = 32;

    private readonly Conflicts conflicts;

    /// <summary>From this size on, a group has more items than its bits have words, and is added as bits.</summary>
    private readonly int denseSize;
    private readonly int largeSize;
    private readonly Dictionary<int, ulong[]> bitsOfDenseGroup = [];

    /// <summary>For each item, the last item whose small groups held it, plus one.</summary>
    private readonly int[] seenBy;

    /// <summary>A bit for each item of <see cref="coveredGroups"/>.</summary>
    private readonly ulong[] covered;
    private readonly List<int> coveredGroups = [];
    private readonly List<int> largeGroups = [];
    private int coveredCount;
    private long steps;

    private ConflictCount(Conflicts conflicts)
    {
        this.conflicts = conflicts;
        seenBy = new int[conflicts.ItemCount];
        covered = new ulong[conflicts.ItemCount / 64 + 1];
        denseSize = Math.Max(SmallestDenseGroup, covered.Length);
        largeSize = Math.Min(LargeGroup, denseSize);
    }

    /// <summary>The conflicting pairs, or null if counting them takes far longer than reading did.</summary>
    public static long? Of(Conflicts conflicts) =>
        new ConflictCount(conflicts).Count(FreeSteps + StepsPerEntry * conflicts.Size);

    /// <summary>The conflicting pairs, however long it takes.</summary>
    public static long WithoutLimit(Conflicts conflicts) => new ConflictCount(conflicts).Count(long.MaxValue)!.Value;

    private long? Count(long mostSteps)
    {
        long entries = 0;
        foreach (int item in ItemsByLargeGroups())
        {
            if (!LargeGroupsOf(item).SequenceEqual(CollectionsMarshal.AsSpan(coveredGroups)))
            {
                Uncover();
                CoverLargeGroups();
            }

            entries += CountRivals(item);
            if (steps > mostSteps)
                return null;
        }

        return entries / 2;
    }

    /// <summary>All items, in an order in which those with the same large groups follow each other.</summary>
    private int[] ItemsByLargeGroups()
    {
        int[] items = [.. Enumerable.Range(0, conflicts.ItemCount)];
        if (conflicts.Members.MaxDegree < largeSize)
            return items;

        // The hash is fixed, so that the steps, and with them the answer, are the same in every run.
        const long Multiplier = 1_000_000_007;
        long[] hashes = new long[items.Length];
        foreach (int item in items)
        {
            foreach (int group in LargeGroupsOf(item))
                hashes[item] = unchecked(hashes[item] * Multiplier + group + 1);
        }

        Array.Sort(hashes, items);
        return items;
    }

    /// <summary>Fills <see cref="largeGroups"/> with those of an item.</summary>
    private ReadOnlySpan<int> LargeGroupsOf(int item)
    {
        largeGroups.Clear();
        foreach (int group in conflicts.GroupsOf(item))
        {
            if (SizeOf(group) >= largeSize)
                largeGroups.Add(group);
        }

        return CollectionsMarshal.AsSpan(largeGroups);
    }

    /// <summary>The items that conflict with one whose large groups are covered.</summary>
    private int CountRivals(int item)
    {
        ReadOnlySpan<int> groups = conflicts.GroupsOf(item);
        int met = coveredCount;
        foreach (int group in groups)
        {
            if (SizeOf(group) < largeSize)
                met += CountUnseen(conflicts.Members[group], item);
        }

        met += CountUnseen(conflicts.PairedWith(item), item);

        // An item meets itself in its groups.
        return groups.IsEmpty ? met : met - 1;
    }

    private int CountUnseen(ReadOnlySpan<int> others, int item)
    {
        int unseen = 0;
        foreach (int other in others)
        {
            if (seenBy[other] != item + 1 && !IsCovered(other))
                unseen++;
            seenBy[other] = item + 1;
        }

        steps += others.Length;
        return unseen;
    }

    private void Uncover()
    {
        if (coveredCount >= covered.Length)
        {
            Array.Clear(covered);
        }
        else
        {
            foreach (int group in coveredGroups)
            {
                foreach (int item in conflicts.Members[group])
                    covered[item / 64] = 0;
            }
        }

        coveredGroups.Clear();
        coveredCount = 0;
    }

    private void CoverLargeGroups()
    {
        foreach (int group in largeGroups)
        {
            coveredGroups.Add(group);
            coveredCount += SizeOf(group) >= denseSize ? CoverDense(group) : CoverSparse(group);
        }
    }

    /// <summary>Covers a group a word at a time, and gives the number of items that this adds.</summary>
    private int CoverDense(int group)
    {
        ulong[] bits = BitsOf(group);
        int added = 0;
        for (int word = 0; word < bits.Length; word++)
        {
            added += BitOperations.PopCount(bits[word] & ~covered[word]);
            covered[word] |= bits[word];
        }

        steps += bits.Length;
        return added;
    }

    /// <summary>Covers a group an item at a time, and gives the number of items that this adds.</summary>
    private int CoverSparse(int group)
    {
        int added = 0;
        foreach (int item in conflicts.Members[group])
        {
            added += IsCovered(item) ? 0 : 1;
            Bits.Add(covered, item);
        }

        steps += SizeOf(group);
        return added;
    }

    private ulong[] BitsOf(int group)
    {
        if (bitsOfDenseGroup.TryGetValue(group, out ulong[]? bits))
            return bits;

        bits = new ulong[covered.Length];
        foreach (int item in conflicts.Members[group])
            Bits.Add(bits, item);
        bitsOfDenseGroup.Add(group, bits);
        return bits;
    }

    private bool IsCovered(int item) => Bits.Get(covered, item) == 1;

    private int SizeOf(int group) => conflicts.Members.Degree(group);
}
