using HyColor.Storage;

namespace HyColor;

/// <summary>Where a sparse matrix has its entries. It may be rectangular.</summary>
public sealed partial class SparsePattern
{
    internal SparsePattern(int rowCount, Adjacency incidence, int firstName = 0)
    {
        RowCount = rowCount;
        Incidence = incidence;
        FirstName = firstName;
    }

    /// <summary>The number of rows.</summary>
    public int RowCount { get; }

    /// <summary>The number of columns.</summary>
    public int ColumnCount => Incidence.VertexCount - RowCount;

    /// <summary>What was doubtful in the input.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The bipartite graph with an edge per entry. Column j is the vertex <c>RowCount + j</c>.</summary>
    internal Adjacency Incidence { get; }

    /// <summary>The name of the first row and column: 1 in a file, 0 otherwise.</summary>
    internal int FirstName { get; }
}
