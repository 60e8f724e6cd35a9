namespace HyColor.Tests.Library;

/// <summary>A random matrix with one of its problems, and that problem's definition spelled out as an oracle.</summary>
internal sealed class SmallMatrix
{
    private readonly ProblemKind kind;

    public SmallMatrix(ProblemKind kind, int seed, int largestSide)
    {
        this.kind = kind;
        var random = new Random(seed);
        RowCount = random.Next(largestSide + 1);
        ColumnCount = IsHessian ? RowCount : random.Next(largestSide + 1);
        double density = random.NextDouble() * Math.Min(1, 12.0 / largestSide);
        bool hasHub = random.Next(4) == 0;
        Values = new double[RowCount, ColumnCount];
        List<int> starts = [0];
        List<int> columns = [];
        for (int row = 0; row < RowCount; row++)
        {
            // A Hessian is given as its lower triangle.
            for (int column = 0; column < (IsHessian ? row + 1 : ColumnCount); column++)
            {
                if (random.NextDouble() >= density && !(hasHub && (column == 0 || row == RowCount - 1)))
                    continue;
                columns.Add(column);
                Values[row, column] = 1 + random.NextDouble();
                if (IsHessian)
                    Values[column, row] = Values[row, column];
            }

            starts.Add(columns.Count);
        }

        Pattern = SparsePattern.FromCsr(ColumnCount, [.. starts], [.. columns]);
        Problem = kind switch
        {
            ProblemKind.Star => ColoringProblem.Star(Pattern),
            ProblemKind.Acyclic => ColoringProblem.Acyclic(Pattern),
            ProblemKind.Columns => ColoringProblem.Columns(Pattern),
            ProblemKind.Rows => ColoringProblem.Rows(Pattern),
            _ => ColoringProblem.Bidirectional(Pattern),
        };
    }

    public int RowCount { get; }

    public int ColumnCount { get; }

    /// <summary>The matrix, with 0 exactly where it has no entry.</summary>
    public double[,] Values { get; }

    public SparsePattern Pattern { get; }

    public ColoringProblem Problem { get; }

    public IEnumerable<(int Row, int Column)> Entries =>
        from row in Enumerable.Range(0, RowCount) from column in ColumnsOf(row) select (row, column);

    private bool IsHessian => kind is ProblemKind.Star or ProblemKind.Acyclic;

    /// <summary>Tries every way to divide the items into classes.</summary>
    public int Fewest()
    {
        int[] colors = new int[Problem.ItemCount];
        return Enumerable.Range(0, colors.Length + 1).First(count => CanComplete(0, 0, count));

        bool CanComplete(int item, int used, int count)
        {
            if (item == colors.Length)
                return IsValid(colors);
            for (colors[item] = IsHessian ? 0 : -1; colors[item] < Math.Min(used + 1, count); colors[item]++)
            {
                if (CanComplete(item + 1, Math.Max(used, colors[item] + 1), count))
                    return true;
            }

            return false;
        }
    }

    public bool IsValid(IReadOnlyList<int> colors)
    {
        if (!IsHessian)
            return IsBidirectional([.. colors.Take(ColumnCount)], [.. colors.Skip(ColumnCount)]);
        if (colors.Contains(-1) || Entries.Any(at => at.Row != at.Column && colors[at.Row] == colors[at.Column]))
            return false;
        return !Entries.Any(at => at.Row != at.Column && GoesWrong([at.Row, at.Column], colors));
    }

    private IEnumerable<int> ColumnsOf(int row) => Enumerable.Range(0, ColumnCount).Where(j => Values[row, j] != 0);

    private IEnumerable<int> RowsOf(int column) => Enumerable.Range(0, RowCount).Where(i => Values[i, column] != 0);

    /// <summary>Whether a path in two colors can go on to four vertices, or if acyclic back to its start.</summary>
    private bool GoesWrong(int[] path, IReadOnlyList<int> colors) =>
        (kind == ProblemKind.Star && path.Length == 4)
        || ColumnsOf(path[^1])
            .Where(next => next != path[^2] && colors[next] == colors[path[^2]])
            .Any(next => path.Contains(next) || GoesWrong([.. path, next], colors));

    private bool IsBidirectional(int[] ofColumn, int[] ofRow) =>
        !ofColumn.Intersect(ofRow).Any(color => color >= 0)
        && Entries.All(at =>
            (ofColumn[at.Column] >= 0 && ColumnsOf(at.Row).Count(j => ofColumn[j] == ofColumn[at.Column]) == 1)
            || (ofRow[at.Row] >= 0 && RowsOf(at.Column).Count(i => ofRow[i] == ofRow[at.Row]) == 1));
}
