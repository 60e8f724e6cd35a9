using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Construction;

/// <summary>
/// Greedy coloring that keeps to pins and lists. It asks a <see cref="PartialColoring"/>, so it gives a first result
/// before any conflict graph is built.
/// </summary>
internal static class ListGreedy
{
    /// <summary>Items that meet more others than this count as equally busy, which keeps their sort small.</summary>
    private const int MostCountedMeetings = 1 << 22;

    /// <summary>
    /// Keeps each suggested color that can stay, and gives the other items the lowest that is free. Items with a
    /// list go first. An item whose list has no free color is left without one.
    /// </summary>
    /// <param name="conflicts">What must differ.</param>
    /// <param name="lists">What each item may take.</param>
    /// <param name="suggested">A color per item, negative for none, or nothing.</param>
    /// <param name="busiestFirst">
    /// Whether the largest group is followed by the items that meet the most others. That saves many colors where
    /// groups overlap by chance, as enrolments do. Otherwise it goes group by group, the largest first, which keeps
    /// the pattern of a mesh or band.
    /// </param>
    public static int[] Color(Conflicts conflicts, ColorLists lists, int[] suggested, bool busiestFirst = false)
    {
        var coloring = new PartialColoring(conflicts);
        int[] colors = coloring.Colors;
        foreach (int item in lists.Listed)
        {
            if (lists[item]!.Length == 1)
                coloring.Fit(item, lists[item]);
            else
                Keep(item);
        }

        FitAll(lists.Listed);
        for (int item = 0; item < suggested.Length; item++)
            Keep(item);

        int[] groups = LargestFirst.Order(conflicts.Members);
        if (busiestFirst && groups is [int largest, ..])
        {
            FitAll(conflicts.Members[largest]);
            FitAll(BusiestFirst(conflicts));
        }
        else
        {
            foreach (int group in groups)
                FitAll(conflicts.Members[group]);
        }

        for (int item = 0; item < conflicts.ItemCount; item++)
            coloring.Fit(item, lists[item]);
        return colors;

        void FitAll(ReadOnlySpan<int> items)
        {
            foreach (int item in items)
                coloring.Fit(item, lists[item]);
        }

        void Keep(int item)
        {
            int color = item < suggested.Length ? suggested[item] : Coloring.None;

            // No list and no need reaches that high, and such a color would size an array.
            bool isSensible = color >= 0 && color < Arguments.ColorLimit + colors.Length;
            if (colors[item] != Coloring.None || !isSensible || !lists.Allows(item, color))
                return;
            coloring.View(item);
            if (coloring.IsFree(color))
                coloring.Set(item, color);
        }
    }

    /// <summary>Gives those vertices of the order that have no color the first that is free, if any is.</summary>
    public static int[] Complete(Adjacency graph, ColorLists lists, int[] colors, ReadOnlySpan<int> order)
    {
        var coloring = new PartialColoring(Conflicts.Of(graph));
        for (int v = 0; v < colors.Length; v++)
            coloring.Set(v, colors[v]);
        foreach (int v in order)
            coloring.Fit(v, lists[v]);
        return coloring.Colors;
    }

    /// <summary>The colors as they are, counted up to the highest, or null if one is missing.</summary>
    public static Coloring? AsColoring(int[] colors) =>
        colors.AsSpan().Contains(Coloring.None)
            ? null
            : new Coloring(colors, colors.Length == 0 ? 0 : colors.Max() + 1);

    /// <summary>
    /// Renames the classes of a coloring, in place, so that they agree with the pins where that is easy.
    /// </summary>
    public static int[] AlignWithPins(int[] colors, ColorLists lists)
    {
        int[] renamed = Coloring.Blank(colors.Length == 0 ? 0 : colors.Max() + 1);
        HashSet<int> given = [];
        foreach (int item in lists.Listed)
        {
            if (lists[item] is [int pin] && renamed[colors[item]] == Coloring.None && given.Add(pin))
                renamed[colors[item]] = pin;
        }

        int next = 0;
        foreach (ref int color in colors.AsSpan())
        {
            if (renamed[color] == Coloring.None)
            {
                while (given.Contains(next))
                    next++;
                renamed[color] = next;
                next++;
            }

            color = renamed[color];
        }

        return colors;
    }

    /// <summary>
    /// The items by how many others they meet in their groups, the most first. One that is met twice counts twice, so
    /// this is only near the degree, but it needs no pairs.
    /// </summary>
    private static int[] BusiestFirst(Conflicts conflicts) => LargestFirst.Order(conflicts.ItemCount, item =>
    {
        long met = 0;
        foreach (int group in conflicts.GroupsOf(item))
            met += conflicts.Members.Degree(group) - 1;
        return (int)Math.Min(met, MostCountedMeetings);
    });
}
