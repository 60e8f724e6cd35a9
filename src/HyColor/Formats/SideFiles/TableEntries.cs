using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// The entries of a table that may have been through a spreadsheet: with a title, comments, totals or further columns,
/// and with its header in any order, moved by sorting, or absent.
/// </summary>
internal sealed class TableEntries(TextInput input, ColoringProblem problem, SideKind kind, ColorNames? palette = null)
{
    private readonly SideTable table = new(input, kind);
    private bool warnedOfText;

    public char DecimalMark => table.DecimalMark;

    private string Layout => $"Each row should be {(problem.Items.HasEdgeItems ? "two names" : "a name")} and a "
        + $"{kind.Value}, such as '{(problem.Items.HasEdgeItems ? "a,b" : "a")},1'.";

    /// <summary>An entry for each value, and a blank one for a row that has none.</summary>
    public IEnumerable<SideEntry> Read()
    {
        EntryLayout layout = new EntryFits(input, table.Head, problem, kind, palette).Choose();
        long firstSkipped = 0;
        bool any = false;
        List<string> values = [];
        foreach (SideRow row in table.Rows())
        {
            SideEntry entry = EntryOf(row, layout);
            if (IsRemark(row, layout, entry, isFirst: !any))
            {
                firstSkipped = firstSkipped == 0 ? row.Line : firstSkipped;
                continue;
            }

            any = true;
            FindValues(row, layout, entry, values);
            if (values.Count == 0)
                yield return entry with { Value = "" };
            foreach (string value in values)
                yield return ReferenceEquals(value, entry.Value) ? entry : entry with { Value = value };
        }

        if (!any && !layout.IsStated && firstSkipped > 0)
            throw input.FaultAt(firstSkipped, $"No row names an item and a {kind.Value}. {Layout}");
    }

    private void FindValues(SideRow row, EntryLayout layout, SideEntry entry, List<string> values)
    {
        values.Clear();
        int[] columns = layout.Values;
        for (int i = 0; i < columns.Length; i++)
        {
            string value = layout.ColorsOfMarks is not { } colors ? (i == 0 ? entry.Value : row[columns[i]])
                : row.Table.Pool.IsSet(row.Table[row.Index, columns[i]]) ? colors[i]
                : "";
            if (value != "")
                values.Add(value);
        }

        for (int column = Math.Max(layout.Header.Length, columns[0] + 1); column < row.Width; column++)
        {
            if (row[column] is not [char first, ..] cell)
                continue;
            bool isValue = kind == SideKind.OneOf
                || (palette is null ? char.IsAsciiDigit(first) : kind == SideKind.Allowed || palette.Find(cell) >= 0);
            if (isValue && kind != SideKind.Allowed)
                throw input.FaultAt(row.Line, $"The row has a {kind.Value} too many: {cell.AsSpan()}. {Layout}");
            if (isValue)
                values.Add(cell);
            else if (!warnedOfText)
                input.Warn($"{input.Name}: text such as {cell.AsSpan()} on line {row.Line} was not read.");
            warnedOfText |= !isValue;
        }
    }

    /// <summary>
    /// A title, a header, a comment or a total. A row that names an item is never one, so no entry is lost.
    /// </summary>
    private bool IsRemark(SideRow row, EntryLayout layout, SideEntry entry, bool isFirst)
    {
        string[] header = layout.Header;
        if (row.Width == header.Length && row[row.Width - 1] == header[^1] && row.Cells.AsSpan().SequenceEqual(header))
            return true;
        bool hasValue = entry.Value.Length > 0 && EntryFits.IsValue(entry.Value, palette);
        bool isTitle = isFirst && (header.Length == 0 ? !hasValue : row.Line < layout.HeaderLine);
        bool isText =
            !hasValue && (row.LooksLikeComment || entry.Value.Length > 0 && EntryFits.IsNameWord(entry.Source));
        return (isTitle || isText || HeaderWords.IsTotal(row.Opening)) && entry.FindIn(problem) < 0;
    }

    private SideEntry EntryOf(SideRow row, EntryLayout layout)
    {
        // Without a header, a vertex of a total coloring may leave out its empty target.
        string source = SideEntry.Unguarded(row[layout.Source], problem, input), second = row[layout.Target];
        if (layout.Header.Length == 0 && problem.Kind == ProblemKind.Total && row.Width == layout.Target + 1)
            return new(source, null, second, row.Line);
        string? target = second == "" ? null : SideEntry.Unguarded(second, problem, input);
        return new(source, target, row[layout.Values[0]], row.Line);
    }
}
