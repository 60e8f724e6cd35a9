using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// A matrix of derivatives as a graph on the items, with an edge for each entry that a coloring must determine. A color
/// stands for one product. An entry shows at one end in the product of the other end's color, where it is added to the
/// entries of all neighbors of that color. So it can be read off if either end is alone in its color at the other.
/// </summary>
internal sealed class EntryGraph
{
    /// <param name="problem">Star, acyclic or bidirectional.</param>
    /// <param name="graph">The entries off the diagonal of a Hessian, or all those of a Jacobian.</param>
    /// <param name="columnCount">The items from this one on are rows. A Hessian has none.</param>
    /// <exception cref="InsufficientMemoryException">One array cannot hold a number for each entry.</exception>
    public EntryGraph(ProblemKind problem, Adjacency graph, int columnCount)
    {
        if (graph.EntryCount + graph.VertexCount > Array.MaxLength)
            throw new InsufficientMemoryException("The matrix has more entries than HyColor can hold for derivatives.");
        Problem = problem;
        Graph = graph;
        ColumnCount = columnCount;
        Starts = new int[graph.VertexCount + 1];
        for (int item = 0; item < graph.VertexCount; item++)
            Starts[item + 1] = Starts[item] + graph.Degree(item);
    }

    public ProblemKind Problem { get; }

    public Adjacency Graph { get; }

    public int ColumnCount { get; }

    public int ItemCount => Graph.VertexCount;

    /// <summary>Where each item's neighbors would begin if the rows of the graph lay in one array.</summary>
    public int[] Starts { get; }

    /// <summary>Whether there are rows too, which never share a color with columns, and items may stay blank.</summary>
    public bool IsBidirectional => Problem == ProblemKind.Bidirectional;

    /// <summary>Whether entries may follow by substitution, and need not be read off.</summary>
    public bool IsAcyclic => Problem == ProblemKind.Acyclic;

    public bool IsRow(int item) => item >= ColumnCount;

    /// <summary>
    /// Numbers small colors in place as results have them: none is skipped, and those of the rows follow those of the
    /// columns. A row and a column that came with the same number get different ones.
    /// </summary>
    public Coloring Numbered(int[] colors)
    {
        int columnColors = CloseGaps(colors.AsSpan(0, ColumnCount), first: 0);
        return new Coloring(colors, CloseGaps(colors.AsSpan(ColumnCount), first: columnColors));
    }

    /// <summary>Renumbers the colors from a first one on, and gives the one after the last.</summary>
    private static int CloseGaps(Span<int> colors, int first)
    {
        int highest = Coloring.None;
        foreach (int color in colors)
            highest = Math.Max(highest, color);
        bool[] isUsed = new bool[highest + 1];
        foreach (int color in colors)
        {
            if (color != Coloring.None)
                isUsed[color] = true;
        }

        int next = first;
        int[] renamed = new int[isUsed.Length];
        for (int color = 0; color < isUsed.Length; color++)
        {
            renamed[color] = next;
            next += isUsed[color] ? 1 : 0;
        }

        foreach (ref int color in colors)
            color = color == Coloring.None ? color : renamed[color];
        return next;
    }
}
