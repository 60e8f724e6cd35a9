using System.Numerics;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// A proper partial coloring that tells which colors an item may take, without a conflict graph. Small groups are
/// scanned. A large group keeps its colors as bits, so that a hub's items do not each look at all the others.
/// </summary>
internal sealed class PartialColoring
{
    /// <summary>A smaller group is scanned about as fast as its bits would be read.</summary>
    private const int LeastLargeSize = 64;

    /// <summary>So many words of bits are affordable, however few members the groups have.</summary>
    private const int AlwaysAffordableWords = 1 << 22;

    private readonly Conflicts conflicts;
    private readonly int largeSize;
    private readonly ComplementClasses? complement;
    private readonly GroupColors?[] largeGroups;
    private readonly List<GroupColors> largeInView = [];

    // It is indexed by color + 1, so that uncolored items need no branch. A stamp saves clearing it.
    private int[] seenAt = new int[64];
    private int stamp;

    public PartialColoring(Conflicts conflicts)
    {
        this.conflicts = conflicts;
        complement = conflicts.Compatible is { } compatible ? new ComplementClasses(compatible) : null;
        Colors = Coloring.Blank(conflicts.ItemCount);
        Adjacency members = conflicts.Members;
        int wordCount = (int)(Math.Min(conflicts.ItemCount, 2L * members.MaxDegree) / 64) + 1;

        // The bits may take about as much room as the groups themselves.
        long affordable = Math.Max(members.EntryCount, AlwaysAffordableWords) / wordCount;
        largeSize = LeastLargeSize;
        while (CountGroups(members, largeSize) > affordable)
            largeSize *= 2;
        largeGroups = new GroupColors[members.MaxDegree < largeSize ? 0 : members.VertexCount];
        for (int group = 0; group < largeGroups.Length; group++)
        {
            if (members.Degree(group) >= largeSize)
                largeGroups[group] = new GroupColors(wordCount);
        }
    }

    public int[] Colors { get; }

    /// <summary>Gives an item a color that is free for it, or none.</summary>
    public void Set(int item, int color)
    {
        if (color + 1 >= seenAt.Length)
            Array.Resize(ref seenAt, color + color / 2 + 2);
        foreach (int group in largeGroups.Length == 0 ? [] : conflicts.GroupsOf(item))
        {
            largeGroups[group]?.Toggle(Colors[item]);
            largeGroups[group]?.Toggle(color);
        }

        complement?.Move(Colors[item], color);
        Colors[item] = color;
    }

    /// <summary>
    /// Makes an item the subject of the next questions, which are about colors other than its own.
    /// Returns the steps taken.
    /// </summary>
    public long View(int item)
    {
        if (complement is not null)
            return complement.View(item, Colors);

        stamp++;
        if (stamp == int.MaxValue)
        {
            Array.Clear(seenAt);
            stamp = 1;
        }

        largeInView.Clear();
        long steps = Mark(conflicts.PairedWith(item));
        foreach (int group in conflicts.GroupsOf(item))
        {
            if (conflicts.Members.Degree(group) < largeSize)
                steps += Mark(conflicts.Members[group]);
            else
                largeInView.Add(largeGroups[group]!);
        }

        return steps + largeInView.Count;
    }

    public bool IsFree(int color)
    {
        if (complement is not null)
            return complement.IsFree(color);
        return !IsSeen(color) && (TakenInLargeGroups(color / 64) >> color & 1) == 0;
    }

    /// <summary>Gives an item that has no color the first free one of its list, or without a list the lowest.</summary>
    public void Fit(int item, int[]? list)
    {
        if (Colors[item] != Coloring.None)
            return;
        View(item);
        if (list is null)
            Set(item, LowestFree());
        else if (Array.FindIndex(list, IsFree) is >= 0 and int place)
            Set(item, list[place]);
    }

    /// <summary>The lowest free color from this one on.</summary>
    public int LowestFree(int from = 0)
    {
        if (complement is not null)
            return complement.LowestFree(from);

        int word = from / 64;
        foreach (GroupColors group in largeInView)
            word = Math.Max(word, group.CountFullWords());
        for (; ; word++)
        {
            for (ulong free = ~TakenInLargeGroups(word); free != 0; free &= free - 1)
            {
                int color = 64 * word + BitOperations.TrailingZeroCount(free);
                if (color >= from && !IsSeen(color))
                    return color;
            }
        }
    }

    private static int CountGroups(Adjacency members, int minimumSize)
    {
        int count = 0;
        for (int group = 0; group < members.VertexCount; group++)
            count += members.Degree(group) >= minimumSize ? 1 : 0;
        return count;
    }

    private bool IsSeen(int color) => color + 1 < seenAt.Length && seenAt[color + 1] == stamp;

    private ulong TakenInLargeGroups(int word)
    {
        ulong taken = 0;
        for (int i = 0; i < largeInView.Count && taken != ulong.MaxValue; i++)
            taken |= largeInView[i][word];
        return taken;
    }

    /// <summary>Stamps the colors of these items, and gives the steps taken.</summary>
    private int Mark(ReadOnlySpan<int> items)
    {
        int[] seen = seenAt;
        int[] colors = Colors;
        int now = stamp;
        foreach (int item in items)
            seen[colors[item] + 1] = now;
        return items.Length + 1;
    }

    /// <summary>The colors in one group, 64 to a word. The rare high words are kept apart.</summary>
    private sealed class GroupColors(int wordCount)
    {
        private readonly ulong[] words = new ulong[wordCount];
        private Dictionary<int, ulong>? highWords;
        private int fullWords;

        public ulong this[int word] => word < words.Length ? words[word] : highWords?.GetValueOrDefault(word) ?? 0;

        public void Toggle(int color)
        {
            if (color == Coloring.None)
                return;
            int word = color / 64;
            if (word < words.Length)
            {
                words[word] ^= 1UL << color;
            }
            else
            {
                highWords ??= [];
                highWords[word] = this[word] ^ (1UL << color);
            }

            fullWords = Math.Min(fullWords, word);
        }

        /// <summary>So many words at the start have no free color.</summary>
        public int CountFullWords()
        {
            while (this[fullWords] == ulong.MaxValue)
                fullWords++;
            return fullWords;
        }
    }
}
