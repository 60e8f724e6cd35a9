using System.Runtime.InteropServices;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>Asks, as a SAT formula, whether a graph has a coloring from its lists in so many colors.</summary>
internal sealed class ListFormula
{
    private readonly List<int> literals = [];

    // The colors that each vertex may take, whose variables count up from its first.
    private readonly int[][] colors;
    private readonly int[] firstVariable;

    private ListFormula(int vertexCount) => (colors, firstVariable) = (new int[vertexCount][], new int[vertexCount]);

    public int VariableCount { get; private set; }

    /// <summary>The clauses in the form that <see cref="ISatSolver"/> takes.</summary>
    public ReadOnlySpan<int> Clauses => CollectionsMarshal.AsSpan(literals);

    /// <summary>The formula, or null if it has too many literals.</summary>
    public static ListFormula? Of(Adjacency graph, ColorLists lists, int colorCount, int maxLiterals)
    {
        var formula = new ListFormula(graph.VertexCount);
        for (int v = 0; v < graph.VertexCount; v++)
        {
            // One more color than neighbors always leaves one free.
            IEnumerable<int> allowed =
                lists[v]?.TakeWhile(color => color < colorCount) ?? Enumerable.Range(0, colorCount);
            formula.AddVertex(v, graph[v], [.. allowed.Take(graph.Degree(v) + 1)]);
            if (formula.literals.Count > maxLiterals)
                return null;
        }

        return formula;
    }

    public int[] ColorsIn(IReadOnlyList<bool> model) =>
        [.. colors.Select((own, v) => own.Where((_, i) => model[firstVariable[v] + i - 1]).First())];

    private void AddVertex(int vertex, ReadOnlySpan<int> neighbors, int[] own)
    {
        (colors[vertex], firstVariable[vertex]) = (own, VariableCount + 1);
        literals.AddRange([.. Enumerable.Range(VariableCount + 1, own.Length), 0]);
        VariableCount += own.Length;
        foreach (int u in neighbors)
        {
            for (int i = 0; u < vertex && i < own.Length; i++)
            {
                if (Array.BinarySearch(colors[u], own[i]) is >= 0 and int place)
                    literals.AddRange([-(firstVariable[vertex] + i), -(firstVariable[u] + place), 0]);
            }
        }
    }
}
