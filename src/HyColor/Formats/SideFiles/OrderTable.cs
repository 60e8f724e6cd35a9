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

    private readonly int cellsPerItem = problem.Items.HasEdgeItems ? 2 : 1;

    private string Layout => cellsPerItem == 1
        ? "Each row should be two names, the earlier first, such as 'a,b'."
        : "Each row should be two edges, the earlier first, such as 'a,b,c,d'.";

    public List<(int First, int Second)> Read()
    {
        string[] header = [];
        int[]? columns = null;
        List<(int First, int Second)> pairs = [];
        foreach (SideRow row in new SideTable(input, Kind).Rows())
        {
            string[] cells = row.Cells;
            if (!Array.Exists(cells, IsName) && (row.LooksLikeComment || cells.SequenceEqual(header)))
                continue;
            bool isTitle = cells.Count(cell => cell != "") == 1;
            if (columns is null && !Array.Exists(cells, IsName) && (isTitle || header.Length == 0))
            {
                header = isTitle ? header : cells;
                if (!isTitle && !Array.Exists(cells, Kind.IsIn))
                    input.Warn($"{input.Name}: line {row.Line} names no item, and was read as a header.");
                continue;
            }

            columns ??= ColumnsOf(header, row);
            AddPairs(row, columns, header, pairs);
        }

        if (pairs.Count == 0)
            input.Warn($"{input.Name} puts nothing in order.");
        return pairs;
    }

    private static int[] Titled(string[] header, string[] words) =>
    [
        .. Enumerable.Range(0, header.Length).Where(column => HeaderWords.Words(header[column]).Exists(words.Contains)),
    ];

    private bool IsName(string cell) =>
        cell != "" && problem.Names.FindLeniently(SideEntry.Unguarded(cell, problem, input)) >= 0;

    /// <summary>The columns of the earlier item and then of the later: by their titles, or else in order.</summary>
    private int[] ColumnsOf(string[] header, SideRow row)
    {
        int[] earlier = Titled(header, EarlierWords);
        int[] later = Titled(header, LaterWords);
        if (earlier.Length == cellsPerItem && later.Length == cellsPerItem && !earlier.Intersect(later).Any())
            return [.. earlier, .. later];

        // "exam,prerequisite" runs against the order, and "exam,after" may mean that either comes after the other.
        int[] columns = [.. Enumerable.Range(Array.FindIndex(row.Cells, cell => cell != ""), 2 * cellsPerItem)];
        int[] doubtful =
        [
            .. earlier.Intersect(columns[cellsPerItem..]),
            .. later.Intersect(columns[..cellsPerItem]),
            .. Titled(header, ["after"]).Intersect(columns),
        ];
        return doubtful is not [int column, ..] ? columns : throw input.FaultAt(
            null, $"The title {header[column].AsSpan()} leaves open which comes first. Use 'first' and 'second'.");
    }

    private void AddPairs(SideRow row, int[] columns, string[] header, List<(int First, int Second)> pairs)
    {
        foreach (int column in Enumerable.Range(0, row.Width).Except(columns).Where(column => IsName(row[column])))
        {
            // Among numbered items, a row's number or a note's figure would pass for one.
            if (column >= header.Length || !SpreadsheetNumber.IsNumber(row[column]))
                throw input.FaultAt(row.Line, $"The row has an item too many: {row[column].AsSpan()}. {Layout}");
        }

        int first = ItemAt(row, columns[..cellsPerItem]);
        int second = ItemAt(row, columns[cellsPerItem..]);
        if (first == second)
            throw input.FaultAt(row.Line, $"This puts {problem.Describe(first)} before itself.");

        // As an allowed list does, an order holds for all the parallel edges between two ends.
        foreach (int earlier in problem.ParallelsOf(first))
            pairs.AddRange(problem.ParallelsOf(second).Select(later => (earlier, later)));
    }

    private int ItemAt(SideRow row, int[] columns)
    {
        string[] names = Array.ConvertAll(columns, column => SideEntry.Unguarded(row[column], problem, input));
        if (names[0] == "")
            throw input.FaultAt(row.Line, $"A name is missing. {Layout}");
        var entry = new SideEntry(names[0], names is [_, not "" and var target] ? target : null, "", row.Line);
        int item = entry.FindIn(problem);
        return item >= 0 ? item : throw input.FaultAt(row.Line, entry.AbsenceFrom(problem));
    }
}
