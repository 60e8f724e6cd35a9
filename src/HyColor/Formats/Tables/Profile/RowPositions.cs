namespace HyColor.Formats.Tables;

/// <summary>
/// Finds lists whose numbers count the rows, from 0 or from 1: row 3 lists the neighbors of vertex 3, and does not name
/// that vertex. No option states this, so the data must show it: no row lists itself, and the rows list each other
/// back. Each search gives rows of a vertex and its neighbors, or null.
/// </summary>
internal sealed class RowPositions
{
    /// <summary>Fewer rows list each other back by chance.</summary>
    private const int FewestRows = 4;

    private readonly Table rows;
    private readonly int firstColumn;
    private readonly bool hasNames;

    private RowPositions(Table rows, int firstColumn, bool hasNames)
    {
        this.rows = rows;
        this.firstColumn = firstColumn;
        this.hasNames = hasNames;
    }

    private int Count => PlaceOf(rows.RowCount - 1) + 1;

    /// <summary>For lines that start with a name or with a neighbor. A first line may count the others.</summary>
    public static Table? OfLines(Table rows)
    {
        if (!rows.IsWhole || rows.RowCount < FewestRows || rows.Width < 3)
            return null;

        // The numbers in a list of exams are exams, even if they fit the positions of the students.
        if (HeaderWords.IsKind(rows.Title(rows.Header.Length > 1 ? 1 : 0)))
            return null;
        if (!rows.Pool.IsWhole(rows[0, 0]))
            return rows.Width > 3 ? OfKeyedLists(rows, hasNames: true) : null;
        return Bare(rows) ?? (rows.IsLone(0) ? Bare(rows.Slice(1)) : null);

        static Table? Bare(Table lines) => new RowPositions(Tidying.WithoutCounts(lines), 0, hasNames: false).Find();
    }

    /// <summary>For lists after a key, which is the name of the row or else only its position.</summary>
    public static Table? OfKeyedLists(Table rows, bool hasNames) => new RowPositions(rows, 1, hasNames).Find();

    /// <summary>Whether lists that were found may fit by chance: they are few, or do not all list back.</summary>
    public static bool MayFitByChance(Table found) =>
        found.RowCount < ListFacts.ManyRows || !new ListFacts(found).IsSymmetric;

    /// <summary>A row without a key is found by its line, since an empty line is a vertex without neighbors.</summary>
    private int PlaceOf(int row) => firstColumn == 0 ? (int)(rows.Line(row) - rows.Line(0)) : row;

    private Table? Find()
    {
        bool arePairs = !hasNames && rows.AllRows(row => rows[row].Length == firstColumn + 2);
        if (rows.RowCount < FewestRows || arePairs)
            return null;
        foreach (int start in (int[])[0, 1])
        {
            if (!rows.AllRows(row => ListsOtherRows(row, start)))
                continue;
            if (hasNames ? !HasOwnNames() : StartsWithOwnVertex())
                return null;
            Table named = Named(start);
            var facts = new ListFacts(named);
            bool hasFewSlips = Count >= ListFacts.ManyRows && facts.IsMostlyMutual;

            // Lists in which each edge stands once start or end with an empty one, which only JSON shows.
            bool listEachEdgeOnce = rows.HasKeyedLists && facts.PointsOneWay;
            if (facts.IsSymmetric || hasFewSlips || listEachEdgeOnce)
                return named;
        }

        return null;
    }

    private bool HasOwnNames() => rows.Column(0).Distinct == rows.RowCount && new ListFacts(rows).HeadsAreApart;

    /// <summary>
    /// Whether each row is a vertex and then its neighbors. Those of a grid, from the last vertex to the first, happen
    /// to fit the positions too.
    /// </summary>
    private bool StartsWithOwnVertex() =>
        firstColumn == 0 && rows.Column(0).IsUnique && new ListFacts(rows).IsSymmetric;

    private bool ListsOtherRows(int row, int start) => rows.AllCells(row, firstColumn, cell =>
        rows.Pool.WholeValue(cell) - start is >= 0 and long place && place < Count && place != PlaceOf(row));

    private Table Named(int start)
    {
        int[] names = [.. Enumerable.Range(0, Count).Select(place =>
            hasNames ? rows[place, 0] : rows.Pool.Add(FormattableString.Invariant($"{start + place}")))];
        var named = new Table(rows.Pool, rows.Separator) { HasKeyedLists = true, ListsPositions = true };
        for (int place = 0, row = 0; place < Count; place++)
        {
            bool hasRow = PlaceOf(row) == place;
            named.Add(names[place]);
            foreach (int cell in hasRow ? rows[row][firstColumn..] : [])
                named.Add(cell == Table.Blank ? Table.Blank : names[rows.Pool.WholeValue(cell) - start]);
            named.EndRow(rows.Line(row));
            row += hasRow ? 1 : 0;
        }

        return named;
    }
}
