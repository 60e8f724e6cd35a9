using System.Runtime.InteropServices;

namespace HyColor.Formats.Tables;

/// <summary>How the names that rows list relate to the names that head the rows, over the whole table.</summary>
internal sealed class ListFacts
{
    /// <summary>With so many rows, it is no accident that no name heads two.</summary>
    public const int ManyRows = 12;

    private readonly Table table;
    private readonly int heads;
    private readonly int listed;
    private readonly int listedHeads;
    private readonly bool isEachListedOnce = true;
    private readonly bool pointsForward;
    private readonly bool pointsBack;
    private readonly bool hasLoops;
    private readonly long mutual;
    private readonly long oneWay;

    public ListFacts(Table table)
    {
        this.table = table;
        heads = table.Column(0).Distinct;

        // Rows count from 1 here, so that 0 stands for none.
        int[] rowOf = new int[table.Pool.Count], lastRow = new int[table.Pool.Count];
        for (int row = table.RowCount - 1; row >= 0; row--)
        {
            if (table[row, 0] != Table.Blank)
                rowOf[table[row, 0]] = row + 1;
            Widths.Add(table.Filled(row));
        }

        // Each arc between two heads is its pair of rows, and then its direction.
        List<long> arcs = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            bool repeats = false;
            int own = table[row, 0] == Table.Blank ? row + 1 : rowOf[table[row, 0]];
            foreach (int cell in table[row][1..])
            {
                if (cell == Table.Blank)
                    continue;
                int other = rowOf[cell];
                listed += lastRow[cell] == 0 ? 1 : 0;
                listedHeads += lastRow[cell] == 0 && other > 0 ? 1 : 0;
                isEachListedOnce &= lastRow[cell] == 0;
                repeats |= lastRow[cell] == row + 1 || other == own;
                lastRow[cell] = row + 1;
                pointsForward |= other > own;
                pointsBack |= other > 0 && other < own;
                hasLoops |= other == own;
                long pair = (long)Math.Min(own, other) << 32 | (long)Math.Max(own, other) << 1;
                if (other > 0 && other != own)
                    arcs.Add(own < other ? pair : pair + 1);
            }

            RowsWithRepeats += repeats ? 1 : 0;
        }

        CollectionsMarshal.AsSpan(arcs).Sort();
        for (int from = 0, to = 0; from < arcs.Count; from = to)
        {
            while (to < arcs.Count && arcs[to] >> 1 == arcs[from] >> 1)
                to++;
            oneWay += arcs[from] == arcs[to - 1] ? 1 : 0;
            mutual += arcs[from] == arcs[to - 1] ? 0 : 1;
        }
    }

    /// <summary>The numbers of names that rows have.</summary>
    public HashSet<int> Widths { get; } = [];

    /// <summary>The rows with a name twice, as a weight may equal an end but an exam is not taken twice.</summary>
    public int RowsWithRepeats { get; }

    public bool IsRagged => Widths.Count > 1;

    /// <summary>Whether no name that heads a row is listed in any.</summary>
    public bool HeadsAreApart => listedHeads == 0;

    /// <summary>Whether the first column holds names of rows: none recurs, in it or elsewhere.</summary>
    public bool HeadsAreLabels => HeadsAreApart && table.Column(0).IsUnique;

    /// <summary>Whether nearly the same names head the rows as are listed.</summary>
    public bool HeadsAreListed => 10L * listedHeads >= 9L * Math.Max(listed, heads);

    public bool IsMostlyMutual => HeadsAreListed && mutual >= 2 * oneWay;

    /// <summary>Whether every listed name has a row that names the lister back.</summary>
    public bool IsSymmetric => listedHeads == listed && mutual > 0 && oneWay == 0 && (HeadsAreUnique || IsRagged);

    /// <summary>Whether the rows list only later rows, or only earlier ones.</summary>
    public bool PointsOneWay => pointsForward != pointsBack;

    /// <summary>Whether every name has one row, and each edge stands in just one, as NetworkX writes.</summary>
    public bool ListsEachEdgeOnce => listedHeads == listed && HeadsAreUnique && IsRagged && mutual == 0
        && (!(pointsForward && pointsBack) || !hasLoops && 2 * listedHeads >= heads);

    /// <summary>Whether these are neighbors whose empty rows were left out, or those of a directed graph.</summary>
    public bool IsLooselyNeighbors
    {
        get
        {
            bool isTree = isEachListedOnce && listedHeads >= heads - 1;
            bool isOrderly = !hasLoops && (oneWay == 0 || mutual == 0 && !pointsBack);
            bool isNoAccident = heads >= ManyRows || listedHeads == listed || isOrderly;
            return HeadsAreUnique && IsRagged && !HeadsAreApart
                && (isTree || 2 * listedHeads >= Math.Max(listed, heads) && isNoAccident);
        }
    }

    /// <summary>Whether nearly no name heads two rows, and yet these names are listed too.</summary>
    public bool MayBeNeighbors => !HeadsAreApart && 10L * heads >= 9L * table.RowCount;

    private bool HeadsAreUnique => heads == table.RowCount;

    /// <summary>The share of further cells whose name is in the second column, or the other way round.</summary>
    /// <param name="counts">Whether a cell may be a name.</param>
    /// <param name="shared">How many names are in both.</param>
    public double Recurrence(Predicate<int> counts, out int shared)
    {
        Column names = table.Column(1);
        int[] uses = table.CountUses(firstColumn: 2);
        long cells = 0, found = 0;
        shared = 0;
        for (int cell = 0; cell < uses.Length; cell++)
        {
            uses[cell] = uses[cell] > 0 && counts(cell) ? uses[cell] : 0;
            cells += uses[cell];
            found += names.Has(cell) ? uses[cell] : 0;
            shared += names.Has(cell) && uses[cell] > 0 ? 1 : 0;
        }

        int back = table.CountRows(row => table[row, 1] != Table.Blank && uses[table[row, 1]] > 0);
        return Math.Max(found / (double)Math.Max(1, cells), back / (double)Math.Max(1, names.Filled));
    }
}
