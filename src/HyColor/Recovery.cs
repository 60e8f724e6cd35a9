using HyColor.Construction;
using HyColor.Execution;
using HyColor.Storage;
using HyColor.Verification;
using static System.FormattableString;

namespace HyColor;

/// <summary>
/// Gets a sparse matrix A back from the products that a coloring asks for. Each color is a seed: a vector with 1 at the
/// columns, or the rows, of that color. Multiply A by each seed, and <see cref="Recover"/> gives its entries. All
/// planning is done once, here. It never changes, so any number of threads may use it at once.
/// </summary>
public sealed class Recovery
{
    private readonly int[] columnSeeds;
    private readonly int[] rowSeeds;
    private readonly int[] rowStarts;
    private readonly int[] columns;
    private readonly RecoveryPlan plan;

    /// <summary>The entries of a Hessian below its diagonal, each with its mirror image.</summary>
    private readonly (int Lower, int Upper)[] mirrors;

    /// <summary>Plans the recovery, in time that is linear in the entries and the products.</summary>
    /// <param name="problem">A problem of columns or rows, or a star, acyclic or bidirectional one.</param>
    /// <param name="colors">A valid coloring of it, such as <see cref="ColoringResult.Colors"/>.</param>
    /// <exception cref="ArgumentException">The problem is another, or the coloring is not valid.</exception>
    /// <exception cref="InsufficientMemoryException">The products would not fit.</exception>
    public Recovery(ColoringProblem problem, IReadOnlyList<int> colors)
    {
        int[] checkedColors = Checked(Arguments.NotNull(problem), Arguments.NotNull(colors));
        bool isHessian = problem.Kind is ProblemKind.Star or ProblemKind.Acyclic;
        (rowStarts, columns) = isHessian ? EntriesOf(problem.Graph!, problem.Pattern) : EntriesOf(problem.Pattern!);
        int columnCount = problem.Pattern?.ColumnCount ?? problem.ItemCount;
        int coloredColumns = problem.Kind == ProblemKind.Rows ? 0 : columnCount;
        columnSeeds = Coloring.Resized(Coloring.Ranked(checkedColors[..coloredColumns]), columnCount);
        rowSeeds = Coloring.Resized(Coloring.Ranked(checkedColors[coloredColumns..]), RowCount);
        ColumnSeedCount = columnSeeds.DefaultIfEmpty(Coloring.None).Max() + 1;
        RowSeedCount = rowSeeds.DefaultIfEmpty(Coloring.None).Max() + 1;

        long cellCount = (long)ColumnSeedCount * RowCount + (long)RowSeedCount * ColumnCount;
        if (cellCount > Array.MaxLength)
            throw new InsufficientMemoryException(Invariant($"No array holds products of {cellCount:N0} values."));
        Memory.Require(sizeof(long) * cellCount, "Planning the recovery");
        plan = new RecoveryPlan(CellsOfEntries(isHessian), (int)cellCount);
        mirrors = isHessian ? Mirrors() : [];
    }

    /// <summary>The number of rows of the matrix.</summary>
    public int RowCount => rowStarts.Length - 1;

    /// <summary>The number of columns of the matrix.</summary>
    public int ColumnCount => columnSeeds.Length;

    /// <summary>
    /// The number of entries. A Hessian has both its triangles. Of its diagonal it has what its pattern has, and all if
    /// it was given as a graph.
    /// </summary>
    public int EntryCount => columns.Length;

    /// <summary>The number of products A s: directional derivatives, or Hessian-vector products.</summary>
    public int ColumnSeedCount { get; }

    /// <summary>The number of products sᵀ A, as reverse mode gives them.</summary>
    public int RowSeedCount { get; }

    /// <summary>For each column, the one column seed that is 1 there, from 0, or -1 if all are 0.</summary>
    public ReadOnlySpan<int> ColumnSeeds => columnSeeds;

    /// <summary>For each row, the one row seed that is 1 there, from 0, or -1 if all are 0.</summary>
    public ReadOnlySpan<int> RowSeeds => rowSeeds;

    /// <summary>Where each row starts among the entries, and where the last ends: compressed sparse rows.</summary>
    public ReadOnlySpan<int> RowStarts => rowStarts;

    /// <summary>The column of each entry. They ascend within each row.</summary>
    public ReadOnlySpan<int> Columns => columns;

    /// <summary>Fills in the entries from the products, in linear time and without allocating.</summary>
    /// <param name="columnProducts">One A s after another: row i of product k is at <c>k * RowCount + i</c>.</param>
    /// <param name="rowProducts">Likewise each sᵀ A: column j of product k is at <c>k * ColumnCount + j</c>.</param>
    /// <param name="values">Gets the entries, in the order of <see cref="Columns"/>.</param>
    /// <exception cref="ArgumentException">A span has the wrong length, or the values overlap the products.</exception>
    public void Recover(ReadOnlySpan<double> columnProducts, ReadOnlySpan<double> rowProducts, Span<double> values)
    {
        CheckLength(columnProducts.Length, "column", ColumnSeedCount, RowCount, nameof(columnProducts));
        CheckLength(rowProducts.Length, "row", RowSeedCount, ColumnCount, nameof(rowProducts));
        if (values.Length != EntryCount)
        {
            throw new ArgumentException(
                Invariant($"The matrix has {EntryCount} entries, and there is room for {values.Length}."),
                nameof(values));
        }

        if (columnProducts.Overlaps(values) || rowProducts.Overlaps(values))
            throw new ArgumentException("The values cannot share their memory with the products.", nameof(values));

        plan.Apply(columnProducts, rowProducts, values);
        foreach ((int lower, int upper) in mirrors)
            values[lower] = values[upper];
    }

    private static int[] Checked(ColoringProblem problem, IReadOnlyList<int> colors)
    {
        if (problem.Pattern is null && problem.Items.Entries is null)
        {
            throw new ArgumentException(
                $"The problem '{ProblemNames.Of(problem.Kind)}' determines no matrix. "
                + "Those that do are columns, rows, star, acyclic and bidirectional.",
                nameof(problem));
        }

        int[] copy = [.. colors];
        Verdict verdict = ColoringCheck.Check(problem.Items, new ColoringOptions(), copy);
        return verdict.IsAccepted
            ? copy
            : throw new ArgumentException($"The colors do not determine the matrix. {verdict.Reason}", nameof(colors));
    }

    private static void CheckLength(int length, string side, int products, int lengthOfOne, string name)
    {
        if (length != products * lengthOfOne)
        {
            throw new ArgumentException(
                Invariant($"The {side} products must be {products} of {lengthOfOne} values each, ")
                + Invariant($"{products * lengthOfOne} in all, and there are {length}."),
                name);
        }
    }

    private static (int[] RowStarts, int[] Columns) EntriesOf(SparsePattern pattern)
    {
        int[] starts = new int[pattern.RowCount + 1];
        List<int> columns = [];
        for (int row = 0; row < pattern.RowCount; row++)
        {
            foreach (int vertex in pattern.Incidence[row])
                columns.Add(vertex - pattern.RowCount);
            starts[row + 1] = columns.Count;
        }

        return (starts, [.. columns]);
    }

    private static (int[] RowStarts, int[] Columns) EntriesOf(Graph graph, SparsePattern? pattern)
    {
        int[] starts = new int[graph.VertexCount + 1];
        List<int> columns = [];
        for (int row = 0; row < graph.VertexCount; row++)
        {
            ReadOnlySpan<int> left = Adjacency.Below(graph.Adjacency[row], row);
            columns.AddRange(left);
            bool hasDiagonal = pattern is null || pattern.Incidence.HasEdge(row, pattern.RowCount + row);
            if (hasDiagonal)
                columns.Add(row);
            columns.AddRange(graph.Adjacency[row][left.Length..]);
            starts[row + 1] = columns.Count;
        }

        return (starts, [.. columns]);
    }

    /// <summary>An entry of a Hessian and its mirror image are one unknown, for which the upper stands.</summary>
    private (int First, int Second)[] CellsOfEntries(bool isHessian)
    {
        var cells = new (int, int)[EntryCount];
        for (int row = 0; row < RowCount; row++)
        {
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++)
            {
                int column = columns[entry];
                if (!isHessian)
                    cells[entry] = (ColumnCell(row, column), RowCell(row, column));
                else if (row < column)
                    cells[entry] = (ColumnCell(row, column), ColumnCell(column, row));
                else
                    cells[entry] = (row == column ? ColumnCell(row, row) : RecoveryPlan.None, RecoveryPlan.None);
            }
        }

        return cells;

        int ColumnCell(int i, int j) => columnSeeds[j] < 0 ? RecoveryPlan.None : columnSeeds[j] * RowCount + i;

        int RowCell(int i, int j) =>
            rowSeeds[i] < 0 ? RecoveryPlan.None : ColumnSeedCount * RowCount + rowSeeds[i] * ColumnCount + j;
    }

    /// <summary>Going down the rows meets each row's lower entries from left to right.</summary>
    private (int Lower, int Upper)[] Mirrors()
    {
        int[] nextLower = [.. rowStarts];
        List<(int, int)> pairs = [];
        for (int row = 0; row < RowCount; row++)
        {
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++)
            {
                int column = columns[entry];
                if (column <= row)
                    continue;
                pairs.Add((nextLower[column], entry));
                nextLower[column]++;
            }
        }

        return [.. pairs];
    }
}
