using System.Runtime.InteropServices;

namespace HyColor.Model;

/// <summary>
/// Counts the edges of a conflict graph that may be far too large to list. What an item's large groups cover is
/// marked once and kept for the following items that have the same ones, so a few dense rows cost little.
/// </summary>
internal static class ConflictCount
{
    private const int LargeGroup = 256;

    /// <summary>
    /// The conflicting pairs, or null if counting them takes far longer than reading did.
    /// </summary>
    public static long? Of(Conflicts conflicts)
    {
        int[] coveredIn = new int[conflicts.ItemCount], seenBy = new int[conflicts.ItemCount];
        List<int> large = [], marked = [];
        long entries = 0, stepsLeft = (1 << 28) + 32 * conflicts.Size;
        for (int item = 0, round = 1, covered = 0; item < conflicts.ItemCount; item++)
        {
            ReadOnlySpan<int> groups = conflicts.GroupsOf(item);
            large.Clear();
            foreach (int group in groups)
            {
                if (conflicts.Members.Degree(group) >= LargeGroup)
                    large.Add(group);
            }

            bool hasLarge = large.Count > 0;
            if (hasLarge && !CollectionsMarshal.AsSpan(large).SequenceEqual(CollectionsMarshal.AsSpan(marked)))
            {
                (large, marked, covered) = (marked, large, 0);
                round++;
                foreach (int group in marked)
                    covered += Mark(group, coveredIn, round, round);
            }

            // This counts the item itself too, unless it is in no group.
            entries += (hasLarge ? covered : 0) - Math.Min(groups.Length, 1);
            foreach (int group in groups)
            {
                if (conflicts.Members.Degree(group) < LargeGroup)
                    entries += Mark(group, seenBy, item + 1, hasLarge ? round : -1);
            }

            foreach (int other in conflicts.PairedWith(item))
                entries += seenBy[other] == item + 1 || (hasLarge && coveredIn[other] == round) ? 0 : 1;

            if (stepsLeft < 0)
                return null;
        }

        return entries / 2;

        int Mark(int group, int[] marks, int mark, int coveredRound)
        {
            int fresh = 0;
            foreach (int other in conflicts.Members[group])
            {
                if (marks[other] != mark && coveredIn[other] != coveredRound)
                    fresh++;
                marks[other] = mark;
            }

            stepsLeft -= conflicts.Members.Degree(group);
            return fresh;
        }
    }
}
