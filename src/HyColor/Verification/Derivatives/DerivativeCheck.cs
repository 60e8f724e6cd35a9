using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// The products of a coloring determine every entry. The neighbors of one color at an item share a cell of a product,
/// so an entry lies in two cells, one at each end. It can be read off if it is alone in one of them. It follows by
/// substitution if no entries close a ring of cells, which is a cycle in two colors.
/// </summary>
internal static class DerivativeCheck
{
    public static Verdict? Fault(GivenColoring coloring)
    {
        if (coloring.Items.Entries is not { } entries)
            return null;
        if (entries.IsBidirectional && SharedColor(coloring, entries) is { } shared)
            return shared;

        (int, int)? faulty = entries.IsAcyclic ? EntryOnACycle(coloring, entries) : HiddenEntry(coloring, entries);
        if (faulty is not var (a, b))
            return null;
        string ends = $"{coloring.Items.Describe(a)} and {coloring.Items.Describe(b)}";
        return entries.Problem switch
        {
            ProblemKind.Acyclic => Verdict.Rejected($"A cycle through {ends} has only two colors."),
            ProblemKind.Star => Verdict.Rejected($"A path of four, with {ends} in its middle, has only two colors."),
            _ => Verdict.Rejected($"The entry of {ends} cannot be read off: neither is alone in a color there."),
        };
    }

    private static Verdict? SharedColor(GivenColoring coloring, EntryGraph entries)
    {
        var columnWith = new int?[coloring.ClassBound];
        for (int item = 0; item < entries.ItemCount; item++)
        {
            if (coloring.Classes[item] is not (>= 0 and int color))
                continue;
            if (!entries.IsRow(item))
            {
                columnWith[color] ??= item;
            }
            else if (columnWith[color] is int column)
            {
                return Verdict.Rejected(
                    $"The same color is on {coloring.Items.Describe(column)} and {coloring.Items.Describe(item)}.");
            }
        }

        return null;
    }

    private static (int, int)? HiddenEntry(GivenColoring coloring, EntryGraph entries)
    {
        int[] cells = CellsOf(coloring, entries);
        bool[] isShared = new bool[cells.Length];
        for (int place = 0; place < cells.Length; place++)
        {
            if (cells[place] >= 0 && cells[place] != place)
                isShared[cells[place]] = true;
        }

        return FirstEntry(entries, (here, there) => IsHidden(cells[here]) && IsHidden(cells[there]));

        bool IsHidden(int cell) => cell < 0 || isShared[cell];
    }

    private static (int, int)? EntryOnACycle(GivenColoring coloring, EntryGraph entries)
    {
        // Each place points to its cell, so the cells are disjoint sets already.
        int[] parent = CellsOf(coloring, entries);
        return FirstEntry(entries, (here, there) =>
        {
            int first = RootOf(here);
            int second = RootOf(there);
            parent[second] = first;
            return first == second;
        });

        int RootOf(int place)
        {
            for (; parent[place] != place; place = parent[place])
                parent[place] = parent[parent[place]];
            return place;
        }
    }

    /// <summary>
    /// For each place in the rows of the graph, the first place in its row with the same color, which names their cell.
    /// A blank item is in no product, and gets -1.
    /// </summary>
    private static int[] CellsOf(GivenColoring coloring, EntryGraph entries)
    {
        int[] cells = new int[entries.Graph.EntryCount];
        int[] cellOfColor = new int[coloring.ClassBound];
        Array.Fill(cellOfColor, -1);
        int place = 0;
        for (int item = 0; item < entries.ItemCount; item++)
        {
            int rowStart = place;
            foreach (int other in entries.Graph[item])
            {
                int color = coloring.Classes[other];
                if (color >= 0 && cellOfColor[color] < rowStart)
                    cellOfColor[color] = place;
                cells[place] = color >= 0 ? cellOfColor[color] : -1;
                place++;
            }
        }

        return cells;
    }

    /// <summary>The ends of the first entry that is faulty, by its places in the rows of both.</summary>
    private static (int, int)? FirstEntry(EntryGraph entries, Func<int, int, bool> isFaulty)
    {
        // Rows ascend, so each meets its lower neighbors in the order in which they are visited.
        int[] nextPlace = [.. entries.Starts];
        for (int item = 0; item < entries.ItemCount; item++)
        {
            ReadOnlySpan<int> others = entries.Graph[item];
            for (int i = 0; i < others.Length; i++)
            {
                int other = others[i];
                if (other < item)
                    continue;
                if (isFaulty(entries.Starts[item] + i, nextPlace[other]))
                    return (item, other);
                nextPlace[other]++;
            }
        }

        return null;
    }
}
