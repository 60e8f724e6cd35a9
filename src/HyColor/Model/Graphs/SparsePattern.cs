using HyColor.Model;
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

    /// <summary>The number of entries.</summary>
    public long EntryCount => Incidence.EdgeCount;

    /// <summary>What was doubtful in the input.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>One sentence on how the file was understood, or null if the pattern was built in memory.</summary>
    public string? Reading { get; internal init; }

    /// <summary>The format that the pattern was read in, or null if it was built in memory.</summary>
    public GraphFormat? Format { get; internal init; }

    /// <summary>What a table calls its columns (the items) and its rows (the groups).</summary>
    internal Wording Wording { get; init; } = new(new Noun("column"), new Noun("row"));

    /// <summary>The names of the rows, unless they count up from <see cref="FirstName"/>.</summary>
    internal VertexNames? RowNames { get; init; }

    /// <summary>The names of the columns, unless they count up from <see cref="FirstName"/>.</summary>
    internal VertexNames? ColumnNames { get; init; }

    /// <summary>The bipartite graph with an edge per entry. Column j is the vertex <c>RowCount + j</c>.</summary>
    internal Adjacency Incidence { get; }

    /// <summary>The name of the first row and column: 1 in a file, 0 otherwise.</summary>
    internal int FirstName { get; }

    /// <summary>The pattern of a matrix in compressed sparse rows. A stored zero is an entry.</summary>
    /// <param name="columnCount">The number of columns.</param>
    /// <param name="rowOffsets">Where each row starts among the indices, and where the last ends.</param>
    /// <param name="columnIndices">The column of each entry, from 0.</param>
    public static SparsePattern FromCsr(int columnCount, ReadOnlySpan<int> rowOffsets, ReadOnlySpan<int> columnIndices)
    {
        Arguments.CheckCount(columnCount);
        Arguments.CheckCompressed(rowOffsets, columnIndices, columnCount, "column");
        int rowCount = rowOffsets.Length - 1;
        return new SparsePattern(rowCount, Join(rowOffsets, 0, columnIndices, rowCount, rowCount + columnCount));
    }

    /// <summary>The pattern of a matrix in compressed sparse columns. A stored zero is an entry.</summary>
    /// <param name="rowCount">The number of rows.</param>
    /// <param name="columnOffsets">Where each column starts among the indices, and where the last ends.</param>
    /// <param name="rowIndices">The row of each entry, from 0.</param>
    public static SparsePattern FromCsc(int rowCount, ReadOnlySpan<int> columnOffsets, ReadOnlySpan<int> rowIndices)
    {
        Arguments.CheckCount(rowCount);
        Arguments.CheckCompressed(columnOffsets, rowIndices, rowCount, "row");
        int lineCount = rowCount + columnOffsets.Length - 1;
        return new SparsePattern(rowCount, Join(columnOffsets, rowCount, rowIndices, 0, lineCount));
    }

    private static Adjacency Join(
        ReadOnlySpan<int> offsets, int firstLine, ReadOnlySpan<int> indices, int firstIndex, int rowsAndColumns)
    {
        Arguments.CheckCount(rowsAndColumns);
        var entries = new EdgeBuffer();
        for (int line = 0; line < offsets.Length - 1; line++)
        {
            foreach (int index in indices[offsets[line]..offsets[line + 1]])
                entries.Add(firstLine + line, firstIndex + index);
        }

        return AdjacencyBuilder.Build(rowsAndColumns, entries);
    }
}
