using System.Diagnostics;
using System.Numerics;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Decides whether a part of a matrix can do with so many colors, by backtracking on bit sets. The item with the fewest
/// colors left goes next, and new colors are opened in order. Under bidirectional coloring a color belongs to the side
/// that opens it, so one search covers every way to divide the colors.
/// </summary>
internal sealed class ExactDerivatives
{
    /// <summary>A set of items is one word.</summary>
    public const int MaxItems = 64;

    private const int Blank = 0;

    private readonly EntryGraph entries;
    private readonly int[] items;
    private readonly int colorCount;
    private readonly ulong[] neighbors;
    private readonly ulong rows;

    /// <summary>The items that are blank, and then those of each color from 1.</summary>
    private readonly ulong[] classes;
    private readonly int[] colors;
    private ulong decided;

    /// <param name="entries">The problem.</param>
    /// <param name="items">The part. Of equal items, the earlier is colored first.</param>
    /// <param name="colorCount">The colors at hand.</param>
    public ExactDerivatives(EntryGraph entries, int[] items, int colorCount)
    {
        Debug.Assert(items.Length <= MaxItems, "The part fits a word.");
        this.entries = entries;
        this.items = items;
        this.colorCount = Math.Min(colorCount, MaxItems - 1);
        neighbors = new ulong[items.Length];
        classes = new ulong[MaxItems];
        colors = new int[items.Length];
        for (int a = 0; a < items.Length; a++)
        {
            rows |= entries.IsRow(items[a]) ? 1UL << a : 0;
            for (int b = 0; b < items.Length; b++)
                neighbors[a] |= entries.Graph.HasEdge(items[a], items[b]) ? 1UL << b : 0;
        }
    }

    /// <summary>Whether there is a coloring, or null if the budget ends first.</summary>
    public bool? Solve(Budget budget) => Complete(usedColors: 0, budget);

    /// <summary>The coloring that was found, for all items of the problem. Those outside the part have none.</summary>
    public int[] Colors()
    {
        int[] all = Coloring.Blank(entries.ItemCount);
        for (int place = 0; place < items.Length; place++)
            all[items[place]] = colors[place] - 1;
        return all;
    }

    private static int First(ulong set) => BitOperations.TrailingZeroCount(set);

    private static ulong WithoutFirst(ulong set) => set & (set - 1);

    private static bool HasSeveral(ulong set) => WithoutFirst(set) != 0;

    private bool? Complete(int usedColors, Budget budget)
    {
        (int item, ulong choices) = MostConstrained(usedColors, budget);
        if (item < 0)
            return true;
        for (; choices != 0; choices = WithoutFirst(choices))
        {
            if (!budget.HasLeft)
                return null;
            int color = First(choices);
            colors[item] = color;
            classes[color] |= 1UL << item;
            decided |= 1UL << item;
            bool? isComplete = Complete(Math.Max(usedColors, color), budget);
            if (isComplete != false)
                return isComplete;
            classes[color] &= ~(1UL << item);
            decided &= ~(1UL << item);
        }

        return false;
    }

    /// <summary>The open item with the fewest colors left, and those colors as bits, or -1 if none is open.</summary>
    private (int Item, ulong Choices) MostConstrained(int usedColors, Budget budget)
    {
        (int Item, ulong Choices) best = (-1, 0);
        int lastColor = Math.Min(usedColors + 1, colorCount);
        for (int item = 0; item < items.Length; item++)
        {
            if ((decided >> item & 1) != 0)
                continue;
            ulong choices = 0;
            for (int color = entries.IsBidirectional ? Blank : 1; color <= lastColor; color++)
                choices |= Fits(item, color) ? 1UL << color : 0;
            budget.Spend(10 + (usedColors + 1L) * (4 + 3 * BitOperations.PopCount(neighbors[item] & decided)));
            if (choices == 0)
                return (item, 0);
            if (best.Item < 0 || BitOperations.PopCount(choices) < BitOperations.PopCount(best.Choices))
                best = (item, choices);
        }

        return best;
    }

    private bool Fits(int item, int color)
    {
        ulong otherSide = (rows >> item & 1) != 0 ? ~rows : rows;
        if (color != Blank && (classes[color] & (neighbors[item] | otherSide)) != 0)
            return false;
        return entries.IsAcyclic ? !ClosesCycle(item, color) : !HidesEntry(item, color);
    }

    /// <summary>
    /// Whether the color would leave an entry unreadable at both ends. At a neighbor, the blank hides the item's own
    /// entry. Any other color hides the entries of all its holders around that neighbor, once there are several.
    /// </summary>
    private bool HidesEntry(int item, int color)
    {
        for (ulong left = neighbors[item] & decided; left != 0; left = WithoutFirst(left))
        {
            int other = First(left);
            ulong hidden = 1UL << item | (color == Blank ? 0 : neighbors[other] & classes[color]);
            if (color != Blank && !HasSeveral(hidden))
                continue;
            for (; hidden != 0; hidden = WithoutFirst(hidden))
            {
                if (colors[other] == Blank || HasSeveral(neighbors[First(hidden)] & classes[colors[other]]))
                    return true;
            }
        }

        return false;
    }

    /// <summary>Whether two neighbors of one color already lie in one tree of that color and this.</summary>
    private bool ClosesCycle(int item, int color)
    {
        for (ulong left = neighbors[item] & decided; left != 0; left = WithoutFirst(left))
        {
            int start = First(left);
            ulong goals = WithoutFirst(left) & classes[colors[start]];
            if (goals != 0 && (TreeOf(start, classes[color] | classes[colors[start]]) & goals) != 0)
                return true;
        }

        return false;
    }

    private ulong TreeOf(int start, ulong within)
    {
        ulong reached = 1UL << start;
        for (ulong waiting = reached; waiting != 0;)
        {
            ulong fresh = neighbors[First(waiting)] & within & ~reached;
            reached |= fresh;
            waiting = WithoutFirst(waiting) | fresh;
        }

        return reached;
    }
}
