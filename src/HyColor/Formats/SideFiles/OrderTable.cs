using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// Reads rows of two items, of which the first gets an earlier color. An edge takes two cells. A row that names an item
/// is never passed over, and a third item in a row is a fault, so no rule of order is lost.
/// </summary>
internal sealed class OrderTable(TextInput input, ColoringProblem problem)
{
    private static readonly string[] EarlierWords = ["first", "before", "earlier", "predecessor", "prerequisite"];
    private static readonly string[] LaterWords = ["second", "after", "later", "successor", "then"];
    private static readonly SideKind Kind =
        new("item", ["before", "order", "precedence"], [.. EarlierWords, .. LaterWords]);

    private readonly ItemCells items = new(input, problem);

    private int Ends => items.CellsPerItem;

    private string Layout => Ends == 1
        ? "Each row should be two names, the earlier first, such as 'a,b'."
        : "Each row should be two edges, the earlier first, such as 'a,b,c,d'.";

    public List<(int First, int Second)> Read()
    {
        var table = new SideTable(input, Kind, SupportOf, items.AreIn);
        List<SideRow> rows = [.. table.DataRows()];
        if (rows.Count == 0)
        {
            input.Warn($"{input.Name} puts nothing in order.");
            return [];
        }

        int[] columns = ColumnsOf(table, rows[0]);
        table.WarnOfUnread(columns);
        return [.. rows.SelectMany(row => PairsIn(row, columns, table.Titles.Length))];
    }

    private Support SupportOf(SideRow row) => row.IsLone || row.LooksLikeComment || items.AreIn(row) ? Support.None
        : Array.Exists(row.Cells, Kind.IsIn) ? Support.Titles
        : Support.Position;

    /// <summary>The columns of the earlier item and then of the later: by their titles, or else in order.</summary>
    private int[] ColumnsOf(SideTable table, SideRow first)
    {
        int[] earlier = table.ColumnsTitled(EarlierWords);
        int[] later = table.ColumnsTitled(LaterWords);
        if (earlier.Length == Ends && later.Length == Ends && !earlier.Intersect(later).Any())
            return [.. earlier, .. later];

        // "exam,prerequisite" runs against the order, and "exam,after" may mean that either comes after the other.
        int[] columns = [.. Enumerable.Range(Array.FindIndex(first.Cells, cell => cell != ""), 2 * Ends)];
        int[] doubtful =
        [
            .. earlier.Intersect(columns[Ends..]),
            .. later.Intersect(columns[..Ends]),
            .. table.ColumnsTitled("after").Intersect(columns),
        ];
        return doubtful is not [int column, ..] ? columns : throw input.FaultAt(null,
            $"The title {table.Titles[column].AsSpan()} leaves open which comes first. Use 'first' and 'second'.");
    }

    private IEnumerable<(int First, int Second)> PairsIn(SideRow row, int[] columns, int titleCount)
    {
        foreach (int column in Enumerable.Range(0, row.Width).Except(columns))
        {
            // Among numbered items, a row's number or a note's figure would pass for one.
            bool isFigure = column < titleCount && SpreadsheetNumber.IsNumber(row[column]);
            if (!isFigure && items.IsName(row[column]))
                throw input.FaultAt(row.Line, $"The row has an item too many: {row[column].AsSpan()}. {Layout}");
        }

        int first = ItemAt(row, columns[..Ends]);
        int second = ItemAt(row, columns[Ends..]);
        if (first == second)
            throw input.FaultAt(row.Line, $"This puts {problem.Describe(first)} before itself.");

        // As an allowed list does, an order holds for all the parallel edges between two ends.
        return problem.ParallelsOf(first).SelectMany(_ => problem.ParallelsOf(second), (one, other) => (one, other));
    }

    private int ItemAt(SideRow row, int[] columns) => row[columns[0]] != ""
        ? items.Find(items.EntryOf(row, row[columns[0]], Ends == 2 ? row[columns[1]] : ""))
        : throw input.FaultAt(row.Line, $"A name is missing. {Layout}");
}
