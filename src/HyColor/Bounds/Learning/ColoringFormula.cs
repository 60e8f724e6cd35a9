using System.Runtime.InteropServices;
using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Asks, as a SAT formula, whether a graph has a coloring in so many colors. Its first vertices are a clique and keep
/// their own numbers as colors, so they and the colors that they forbid need no variables.
/// </summary>
internal sealed class ColoringFormula
{
    private readonly List<int> literals = [];
    private readonly int[][] variables;
    private readonly int cliqueSize;

    private ColoringFormula(int vertexCount, int cliqueSize) =>
        (variables, this.cliqueSize) = (new int[vertexCount][], cliqueSize);

    public int VariableCount { get; private set; }

    public int ClauseCount { get; private set; }

    /// <summary>The clauses in the form that <see cref="ISatSolver"/> takes.</summary>
    public ReadOnlySpan<int> Clauses => CollectionsMarshal.AsSpan(literals);

    /// <summary>The formula, or null if it has too many clauses or the budget ends.</summary>
    public static ColoringFormula? Of(Adjacency graph, int cliqueSize, int colorCount, long maxClauses, Budget budget)
    {
        var formula = new ColoringFormula(graph.VertexCount, cliqueSize);
        for (int v = cliqueSize; v < graph.VertexCount; v++)
        {
            formula.AddVertex(v, graph[v], colorCount);
            budget.Spend((long)graph.Degree(v) * colorCount);
            if (formula.ClauseCount > maxClauses || budget.IsExhausted)
                return null;
        }

        if (cliqueSize == colorCount && graph.VertexCount > cliqueSize)
        {
            int[] starts = [.. Enumerable.Range(cliqueSize, graph.VertexCount - cliqueSize)];
            budget.Allow(200 * graph.EntryCount);
            foreach (int[] clique in CliqueSample.Of(graph, starts, colorCount, new Rng(0), budget))
                formula.RequireEveryColor(clique, colorCount);
        }

        for (int color = cliqueSize + 1; color < Math.Min(colorCount, graph.VertexCount); color++)
            formula.RequireFirstUseAfterPrevious(color);
        return formula;
    }

    public int[] ColorsIn(IReadOnlyList<bool> model) =>
    [
        .. variables.Select((ofVertex, v) =>
            v < cliqueSize ? v : Array.FindIndex(ofVertex, variable => variable != 0 && model[variable - 1])),
    ];

    /// <summary>Gives the vertex a variable per color that it can take, and 0 for the others.</summary>
    private void AddVertex(int vertex, ReadOnlySpan<int> neighbors, int colorCount)
    {
        variables[vertex] = new int[colorCount];
        for (int color = 0; color < colorCount && color <= vertex; color++)
        {
            if (color >= cliqueSize || neighbors.BinarySearch(color) < 0)
                variables[vertex][color] = ++VariableCount;
        }

        AddClause(Array.FindAll(variables[vertex], variable => variable != 0));
        foreach (int u in neighbors)
        {
            if (u >= cliqueSize && u < vertex)
                ForbidSameColor(u, vertex);
        }
    }

    /// <summary>
    /// A clique with as many members as colors uses them all. Unit propagation cannot see that by itself.
    /// </summary>
    private void RequireEveryColor(int[] clique, int colorCount)
    {
        for (int color = 0; color < colorCount; color++)
        {
            // A pinned member already holds its color.
            if (clique.Contains(color))
                continue;
            IEnumerable<int> holders = clique.Where(v => v >= cliqueSize).Select(v => variables[v][color]);
            AddClause([.. holders.Where(variable => variable != 0)]);
        }
    }

    private void ForbidSameColor(int u, int v)
    {
        for (int color = 0; color < variables[v].Length; color++)
        {
            if (variables[u][color] != 0 && variables[v][color] != 0)
                AddClause(-variables[u][color], -variables[v][color]);
        }
    }

    /// <summary>
    /// The colors beyond the clique are interchangeable, so only colorings that first use them in order are allowed.
    /// </summary>
    private void RequireFirstUseAfterPrevious(int color)
    {
        // Can be true only if an earlier vertex has the previous color.
        int previousIsUsed = variables[color - 1][color - 1];
        for (int v = color; v < variables.Length; v++)
        {
            AddClause(-variables[v][color], previousIsUsed);
            AddClause(-++VariableCount, previousIsUsed, variables[v][color - 1]);
            previousIsUsed = VariableCount;
        }
    }

    private void AddClause(params ReadOnlySpan<int> clause)
    {
        literals.AddRange(clause);
        literals.Add(0);
        ClauseCount++;
    }
}
