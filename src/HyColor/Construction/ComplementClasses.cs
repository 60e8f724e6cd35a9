using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Tells the free colors when all pairs conflict but a few compatible ones, without building that conflict graph. A
/// class is free for an item when the item is compatible with every one of its members.
/// </summary>
internal sealed class ComplementClasses(Adjacency compatible)
{
    private readonly Dictionary<int, int> sizes = [];

    // For each class, how many of its members are compatible with the item in view.
    private readonly Dictionary<int, int> compatibleMembers = [];

    // No class below this one is empty.
    private int usedBelow;

    /// <summary>Notes that an item has changed its color. Either color may be none.</summary>
    public void Move(int from, int to)
    {
        if (from != Coloring.None)
        {
            sizes[from]--;
            if (sizes[from] == 0)
                usedBelow = Math.Min(usedBelow, from);
        }

        if (to != Coloring.None)
            sizes[to] = sizes.GetValueOrDefault(to) + 1;
    }

    /// <inheritdoc cref="PartialColoring.View"/>
    public long View(int item, int[] colors)
    {
        foreach (int color in compatibleMembers.Keys)
            compatibleMembers.Remove(color);
        foreach (int other in compatible[item])
        {
            if (colors[other] != Coloring.None)
                compatibleMembers[colors[other]] = compatibleMembers.GetValueOrDefault(colors[other]) + 1;
        }

        return compatible.Degree(item) + 1;
    }

    public bool IsFree(int color) => compatibleMembers.GetValueOrDefault(color) == sizes.GetValueOrDefault(color);

    /// <inheritdoc cref="PartialColoring.LowestFree"/>
    public int LowestFree(int from)
    {
        while (sizes.GetValueOrDefault(usedBelow) > 0)
            usedBelow++;

        int lowest = Math.Max(from, usedBelow);
        while (!IsFree(lowest))
            lowest++;

        // A class that is in use can only be free if it holds a compatible item.
        foreach (int color in compatibleMembers.Keys)
        {
            if (color >= from && color < lowest && IsFree(color))
                lowest = color;
        }

        return lowest;
    }
}
