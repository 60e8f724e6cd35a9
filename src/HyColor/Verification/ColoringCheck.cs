using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Verification;

/// <summary>Checks a coloring against the problem as it was given, never against its translation.</summary>
internal static class ColoringCheck
{
    public static Verdict Check(ColoringProblem problem, int[] colors, ColoringOptions options)
    {
        if (colors.Length != problem.ItemCount)
            return Verdict.Rejected($"There are {colors.Length} colors for {problem.ItemCount} items.");
        int uncolored = colors.AsSpan().IndexOfAnyInRange(int.MinValue, -1);
        if (uncolored >= 0)
            return Verdict.Rejected($"There is no color for {problem.Describe(uncolored)}.");
        if (BrokenConstraint(problem, colors, options) is { } broken)
            return broken;

        int highest = -1;
        foreach (int color in colors)
            highest = Math.Max(highest, color);
        int[] small = highest < colors.Length ? colors : Ranks(colors);
        int colorBound = Math.Min(highest, colors.Length - 1) + 1;
        if ((ClashOfNeighbors(problem, small) ?? ClashAtAPlace(problem, small, colorBound)) is (int a, int b))
        {
            return Verdict.Rejected(
                $"The same color is on {problem.Describe(a)} and {problem.Describe(b)}, which conflict.");
        }

        int count = options.IsConstrained ? Math.Min(highest, int.MaxValue - 1) + 1 : CountDistinct(small, colorBound);
        return Verdict.Accepted($"The coloring is proper, with {count} color{(count == 1 ? "" : "s")}.", count);
    }

    private static Verdict? BrokenConstraint(ColoringProblem problem, int[] colors, ColoringOptions options)
    {
        if (options.Pins is { } pins)
        {
            foreach ((int item, int color) in pins)
            {
                if (colors[item] != color)
                    return Verdict.Rejected($"The color of {problem.Describe(item)} is not the one it is pinned to.");
            }
        }

        if (options.Allowed is { } allowed)
        {
            foreach ((int item, int[] list) in allowed)
            {
                if (Array.IndexOf(list, colors[item]) < 0)
                    return Verdict.Rejected($"The color of {problem.Describe(item)} is not on its allowed list.");
            }
        }

        return null;
    }

    /// <summary>The same classes with numbers below the item count, so that no color sizes an array.</summary>
    private static int[] Ranks(int[] colors)
    {
        int[] sorted = [.. colors];
        Array.Sort(sorted);
        return Array.ConvertAll(colors, color => Array.BinarySearch(sorted, color));
    }

    private static int CountDistinct(int[] colors, int colorBound)
    {
        bool[] isUsed = new bool[colorBound];
        foreach (int color in colors)
            isUsed[color] = true;
        return isUsed.AsSpan().Count(true);
    }

    private static (int, int)? ClashOfNeighbors(ColoringProblem problem, int[] colors)
    {
        if (problem.Kind is not (ProblemKind.Vertex or ProblemKind.Total or ProblemKind.Distance2))
            return null;
        Adjacency graph = problem.Input;
        return FirstClash(graph, (from, to) =>
        {
            for (int v = from; v < to; v++)
            {
                int color = colors[v];
                foreach (int u in graph[v])
                {
                    // Rows ascend, so this looks at each edge once.
                    if (u > v)
                        break;
                    if (colors[u] == color)
                        return (u, v);
                }
            }

            return null;
        });
    }

    /// <summary>Looks at what meets at each vertex, row or column, all of which must differ.</summary>
    private static (int, int)? ClashAtAPlace(ColoringProblem problem, int[] colors, int colorBound)
    {
        if (problem.Kind == ProblemKind.Vertex)
            return null;
        Adjacency input = problem.Input;
        Action<int, Span<int>>? edgesAt = problem.EdgeNumbers?.Sweep();
        int offset = edgesAt is not null ? problem.FirstEdgeItem
            : problem.Kind == ProblemKind.Columns ? -problem.Pattern!.RowCount
            : 0;

        // The sweep over the edges cannot be split.
        return edgesAt is null ? FirstClash(input, Search) : Search(0, input.VertexCount);

        (int, int)? Search(int from, int to)
        {
            var seen = new (int PlacePlusOne, int Item)[colorBound];
            int[] edges = new int[edgesAt is null ? 0 : input.MaxDegree];
            for (int place = from; place < to; place++)
            {
                if (problem.Pattern is { } matrix && place < matrix.RowCount != (problem.Kind == ProblemKind.Columns))
                    continue;
                if (problem.Kind == ProblemKind.Total)
                    seen[colors[place]] = (place + 1, place);
                edgesAt?.Invoke(place, edges);
                foreach (int number in edgesAt is null ? input[place] : edges.AsSpan(0, input.Degree(place)))
                {
                    int item = number + offset;
                    if (seen[colors[item]].PlacePlusOne == place + 1)
                        return (seen[colors[item]].Item, item);
                    seen[colors[item]] = (place + 1, item);
                }
            }

            return null;
        }
    }

    /// <summary>Searches the rows in parallel. The lowest range wins, so the message is always the same.</summary>
    private static (int, int)? FirstClash(Adjacency rows, Func<int, int, (int, int)?> search)
    {
        var gate = new Lock();
        (int, int)? first = null;
        int firstFrom = int.MaxValue;
        Slices.ForRanges(rows.VertexCount, rows.EntryCount, (from, to) =>
        {
            if (search(from, to) is not { } clash)
                return;
            lock (gate)
            {
                if (from < firstFrom)
                    (first, firstFrom) = (clash, from);
            }
        });
        return first;
    }
}
