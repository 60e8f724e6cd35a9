using System.Diagnostics;
using System.Runtime.InteropServices;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Asks, as a SAT formula, whether a graph has a coloring from its lists in so many colors. Without lists the colors
/// are all alike. Then the first vertices, a clique, keep their own numbers as colors, so they and the colors that they
/// forbid need no variables.
/// </summary>
internal sealed class ColoringFormula
{
    private readonly List<int> literals = [];
    private readonly int cliqueSize;

    // The colors that each vertex may take, ascending. Their variables count up from the vertex's first.
    private readonly int[][] colors;
    private readonly int[] firstVariable;

    private ColoringFormula(int vertexCount, int cliqueSize)
    {
        this.cliqueSize = cliqueSize;
        colors = new int[vertexCount][];
        firstVariable = new int[vertexCount];
    }

    public int VariableCount { get; private set; }

    public int ClauseCount { get; private set; }

    /// <summary>The clauses in the form that <see cref="ISatSolver"/> takes.</summary>
    public ReadOnlySpan<int> Clauses => CollectionsMarshal.AsSpan(literals);

    /// <summary>The formula, or null if it has too many clauses or the budget ends.</summary>
    public static ColoringFormula? Of(
        Adjacency graph, ColorLists lists, int cliqueSize, int colorCount, long maxClauses, Budget budget)
    {
        Debug.Assert(lists.IsEmpty || cliqueSize == 0, "Lists tell colors apart, so a clique's cannot be fixed.");
        var formula = new ColoringFormula(graph.VertexCount, cliqueSize);
        for (int v = cliqueSize; v < graph.VertexCount; v++)
        {
            int[] own = lists.IsEmpty
                ? formula.UnforbiddenColors(v, graph, colorCount)
                : ListedColors(lists[v], graph.Degree(v), colorCount);
            formula.AddVertex(v, graph[v], own);
            budget.Spend((long)graph.Degree(v) * (lists.IsEmpty ? colorCount : own.Length));
            if (formula.ClauseCount > maxClauses || budget.IsExhausted)
                return null;
        }

        if (lists.IsEmpty)
            formula.AddShortcuts(graph, colorCount, budget);
        return formula;
    }

    public int[] ColorsIn(IReadOnlyList<bool> model) =>
    [
        .. colors.Select((own, v) => v < cliqueSize ? v : own.First(color => model[VariableOf(v, color) - 1])),
    ];

    /// <summary>One more color than neighbors always leaves one free, so no more are needed.</summary>
    private static int[] ListedColors(int[]? list, int degree, int colorCount) =>
        [.. (list?.TakeWhile(color => color < colorCount) ?? Enumerable.Range(0, colorCount)).Take(degree + 1)];

    /// <summary>Colors are first used in order, so a vertex needs none above its own number.</summary>
    private int[] UnforbiddenColors(int vertex, Adjacency graph, int colorCount) =>
    [
        .. Enumerable.Range(0, Math.Min(colorCount, vertex + 1))
            .Where(color => color >= cliqueSize || !graph.HasEdge(vertex, color)),
    ];

    /// <summary>The variable that says that a vertex has a color, or 0 if it cannot have it.</summary>
    private int VariableOf(int vertex, int color)
    {
        int place = Array.BinarySearch(colors[vertex], color);
        return place < 0 ? 0 : firstVariable[vertex] + place;
    }

    private void AddVertex(int vertex, ReadOnlySpan<int> neighbors, int[] own)
    {
        colors[vertex] = own;
        firstVariable[vertex] = VariableCount + 1;
        VariableCount += own.Length;
        AddClause([.. Enumerable.Range(firstVariable[vertex], own.Length)]);
        foreach (int u in neighbors)
        {
            if (u >= cliqueSize && u < vertex)
                ForbidSameColor(u, vertex);
        }
    }

    private void ForbidSameColor(int u, int v)
    {
        for (int place = 0; place < colors[v].Length; place++)
        {
            int rival = VariableOf(u, colors[v][place]);
            if (rival != 0)
                AddClause(-rival, -(firstVariable[v] + place));
        }
    }

    /// <summary>Adds clauses that spare the solver work, and that keep some coloring if all colors are alike.</summary>
    private void AddShortcuts(Adjacency graph, int colorCount, Budget budget)
    {
        const long CliqueWorkPerEntry = 200;
        if (cliqueSize == colorCount && graph.VertexCount > cliqueSize)
        {
            int[] starts = [.. Enumerable.Range(cliqueSize, graph.VertexCount - cliqueSize)];
            budget.Allow(CliqueWorkPerEntry * graph.EntryCount);
            foreach (int[] clique in CliqueSample.Of(graph, starts, colorCount, new Rng(0), budget))
                RequireEveryColor(clique, colorCount);
        }

        for (int color = cliqueSize + 1; color < Math.Min(colorCount, graph.VertexCount); color++)
            RequireFirstUseAfterPrevious(color);
    }

    /// <summary>
    /// A clique with as many members as colors uses them all. Unit propagation cannot see that by itself.
    /// </summary>
    private void RequireEveryColor(int[] clique, int colorCount)
    {
        for (int color = 0; color < colorCount; color++)
        {
            // A member of the first clique already holds its color.
            if (clique.Contains(color))
                continue;
            IEnumerable<int> holders = clique.Where(v => v >= cliqueSize).Select(v => VariableOf(v, color));
            AddClause([.. holders.Where(variable => variable != 0)]);
        }
    }

    /// <summary>
    /// The colors beyond the clique are interchangeable, so only colorings that first use them in order are allowed.
    /// </summary>
    private void RequireFirstUseAfterPrevious(int color)
    {
        // This variable can be true only if an earlier vertex has the previous color.
        int previousIsUsed = VariableOf(color - 1, color - 1);
        for (int v = color; v < colors.Length; v++)
        {
            AddClause(-VariableOf(v, color), previousIsUsed);
            VariableCount++;
            AddClause(-VariableCount, previousIsUsed, VariableOf(v, color - 1));
            previousIsUsed = VariableCount;
        }
    }

    private void AddClause(params ReadOnlySpan<int> clause)
    {
        Debug.Assert(!clause.Contains(0), "A 0 would end the clause early.");
        literals.AddRange(clause);
        literals.Add(0);
        ClauseCount++;
    }
}
