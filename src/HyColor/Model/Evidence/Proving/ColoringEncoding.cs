using HyColor.Execution;

namespace HyColor.Model;

/// <summary>
/// The one way in which a list coloring becomes a <see cref="Formula"/>, for the search, the checker and outside
/// solvers alike. If there is any coloring, the lexicographically first one meets these further demands, which spare a
/// prover the same work in other colors:
/// <list type="bullet">
/// <item>a vertex takes one of its first colors, one more than it has neighbors;</item>
/// <item>of two colors that no list tells apart, the higher is used only after the lower;</item>
/// <item>so without lists, the clique that comes first has the colors 0, 1, 2 and so on.</item>
/// </list>
/// </summary>
internal static class ColoringEncoding
{
    /// <summary>"At most one color" takes a clause for each pair, so it is said of no more colors than this.</summary>
    private const int MaxExclusiveColors = 24;

    /// <param name="neighbors">The neighbors of each vertex, ascending.</param>
    /// <param name="lists">The colors that each vertex may take, ascending, or null for all.</param>
    /// <param name="colorCount">The colors at hand, from 0.</param>
    /// <param name="budget">Is charged. If it ends, some clauses that only help are left out.</param>
    /// <param name="stop">Throws when canceled, for callers whose formula may be huge.</param>
    /// <exception cref="InsufficientMemoryException">The formula is too large.</exception>
    public static Formula Of(
        int[][] neighbors, int[]?[] lists, int colorCount, Budget budget, CancellationToken stop = default)
    {
        bool hasLists = Array.Exists(lists, list => list is not null);
        int fixedCount = hasLists ? 0 : Math.Min(colorCount, LeadingCliqueSize(neighbors));
        int[][] colors = new int[neighbors.Length][];
        for (int v = 0; v < colors.Length; v++)
        {
            stop.ThrowIfCancellationRequested();
            int usable = hasLists ? colorCount : Math.Min(colorCount, v + 1);
            colors[v] = v < fixedCount ? [v] : UsefulColors(neighbors[v], lists[v], usable, fixedCount);
            budget.Spend(100 + 40L * colors[v].Length + 2L * neighbors[v].Length);
        }

        var formula = new Formula(neighbors, colors, stop);
        AddPrecedence(formula, NextLowerTwins(lists, formula.ColorsInUse, fixedCount), stop);
        budget.Spend(30L * formula.Clauses.Length);
        if (fixedCount > 0 && fixedCount == colorCount)
            AddFullCliques(formula, colorCount, budget, stop);
        return formula;
    }

    /// <summary>So many of the first vertices are all neighbors of each other.</summary>
    public static int LeadingCliqueSize(int[][] neighbors)
    {
        // Rows ascend, so a vertex stands at the place of its own number only if all lower ones are in the row too.
        int size = Math.Min(1, neighbors.Length);
        while (size < neighbors.Length && neighbors[size].AsSpan().BinarySearch(size - 1) == size - 1)
            size++;
        return size;
    }

    private static int[] UsefulColors(int[] neighbors, int[]? list, int colorCount, int fixedCount)
    {
        List<int> useful = [];
        int count = Math.Min(neighbors.Length + 1, list?.Length ?? colorCount);
        for (int i = 0; i < count; i++)
        {
            int color = list is null ? i : list[i];
            bool isTaken = color < fixedCount && neighbors.AsSpan().BinarySearch(color) >= 0;
            if (color < colorCount && !isTaken)
                useful.Add(color);
        }

        return [.. useful];
    }

    /// <summary>For each color that has one, the next lower color that is on exactly the same lists.</summary>
    private static Dictionary<int, int> NextLowerTwins(int[]?[] lists, int[] colors, int fixedCount)
    {
        // Each list splits every kind of color into those on it and those not.
        Dictionary<int, int> kindOf = [];
        int kinds = 0;
        foreach (int[] list in lists.OfType<int[]>())
        {
            Dictionary<int, int> split = [];
            foreach (int color in list)
            {
                int kind = kindOf.GetValueOrDefault(color);
                if (split.TryAdd(kind, kinds + 1))
                    kinds++;
                kindOf[color] = split[kind];
            }
        }

        Dictionary<int, int> lower = [];
        Dictionary<int, int> lastOfKind = [];
        foreach (int color in colors.Where(color => color >= fixedCount).Order())
        {
            int kind = kindOf.GetValueOrDefault(color);
            if (lastOfKind.TryGetValue(kind, out int twin))
                lower[color] = twin;
            lastOfKind[kind] = color;
        }

        return lower;
    }

    /// <summary>A vertex may take a color only if an earlier vertex has its lower twin.</summary>
    private static void AddPrecedence(Formula formula, Dictionary<int, int> lowerTwin, CancellationToken stop)
    {
        // For each color, a variable that is true only if one of the vertices so far has it.
        Dictionary<int, int> isUsed = [];
        HashSet<int> awaited = [.. lowerTwin.Values];
        for (int v = 0; v < formula.VertexCount && awaited.Count > 0; v++)
        {
            stop.ThrowIfCancellationRequested();
            foreach (int color in formula.Colors[v].Where(lowerTwin.ContainsKey))
            {
                int variable = formula.VariableOf(v, color);
                formula.Add(isUsed.TryGetValue(lowerTwin[color], out int used) ? [-variable, used] : [-variable]);
            }

            foreach (int color in formula.Colors[v].Where(awaited.Contains))
            {
                int variable = formula.VariableOf(v, color);
                if (isUsed.TryAdd(color, variable))
                    continue;
                int usedNow = formula.NewVariable();
                formula.Add(-usedNow, isUsed[color], variable);
                isUsed[color] = usedNow;
            }
        }
    }

    /// <summary>A clique with as many vertices as colors uses them all. A prover would need long to learn so.</summary>
    private static void AddFullCliques(Formula formula, int colorCount, Budget budget, CancellationToken stop)
    {
        List<int[]> cliques = FullCliques.In(formula.Neighbors, colorCount, budget);
        foreach (int v in cliques.SelectMany(clique => clique).Distinct())
            AddAtMostOneColor(formula, v, budget);
        foreach (int[] clique in cliques)
        {
            stop.ThrowIfCancellationRequested();

            // A member of the first clique already holds the color of its number.
            foreach (int color in Enumerable.Range(0, colorCount).Except(clique))
                formula.Add([.. clique.Select(v => formula.VariableOf(v, color)).Where(variable => variable != 0)]);
            budget.Spend(15L * colorCount * colorCount);
        }
    }

    /// <summary>A member that has one color is then no candidate for the others.</summary>
    private static void AddAtMostOneColor(Formula formula, int vertex, Budget budget)
    {
        int count = formula.Colors[vertex].Length;
        if (count > MaxExclusiveColors)
            return;
        int first = formula.FirstVariableOf(vertex);
        for (int higher = first + 1; higher < first + count; higher++)
        {
            for (int lower = first; lower < higher; lower++)
                formula.Add(-lower, -higher);
        }

        budget.Spend(10L * count * count);
    }
}
