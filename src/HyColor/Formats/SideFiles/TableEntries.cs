using HyColor.Formats.Tables;
using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// The entries of a table that may have been through a spreadsheet: with a title, comments, totals or further columns,
/// and with its header in any order, moved by sorting, or absent.
/// </summary>
internal sealed class TableEntries
{
    private readonly TextInput input;
    private readonly ItemCells items;
    private readonly SideKind kind;
    private readonly ColorNames? palette;
    private readonly EntryFits fits;
    private readonly SideTable table;
    private bool warnedOfText;

    public TableEntries(TextInput input, ItemCells items, SideKind kind, ColorNames? palette = null)
    {
        this.input = input;
        this.items = items;
        this.kind = kind;
        this.palette = palette;
        fits = new(input, items, kind, palette);
        table = new(input, kind, fits.SupportOf, row => !row.IsLone && items.AreIn(row));
    }

    public char DecimalMark => table.DecimalMark;

    private string Layout => items.CellsPerItem == 1
        ? $"Each row should be a name and a {kind.Value}, such as 'a,1'."
        : $"Each row should be two names and a {kind.Value}, such as 'a,b,1'.";

    /// <summary>An entry for each value, and a blank one for a row that has none.</summary>
    public IEnumerable<SideEntry> Read()
    {
        // Any text is a group, so here no value tells a misspelled first row from a header.
        if (kind == SideKind.OneOf)
            table.WarnOfGuess();
        EntryLayout layout = fits.Choose(table);
        long firstSkipped = 0;
        bool any = false;
        List<string> values = [];
        foreach (SideRow row in table.Rows())
        {
            SideEntry entry = EntryOf(row, layout);
            if (IsRemark(row, entry, isFirst: !any))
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

        long skipped = firstSkipped > 0 ? firstSkipped : table.Header?.Line ?? 0;
        if (!any && table.Support < Support.Titles && skipped > 0)
            throw input.FaultAt(skipped, $"No row names an item and a {kind.Value}. {Layout}");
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

        for (int column = Math.Max(table.Titles.Length, columns[0] + 1); column < row.Width; column++)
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

    /// <summary>A title, a comment or a total. A row that names an item is never one, so no entry is lost.</summary>
    private bool IsRemark(SideRow row, SideEntry entry, bool isFirst)
    {
        bool hasValue = entry.Value.Length > 0 && fits.IsValue(entry.Value);
        bool isTitle = isFirst && (table.Header is { } header ? row.Line < header.Line : !hasValue);
        bool isText =
            !hasValue && (row.LooksLikeComment || entry.Value.Length > 0 && EntryFits.IsNameWord(entry.Source));
        return (isTitle || isText || HeaderWords.IsTotal(row.Opening)) && entry.FindIn(items.Problem) < 0;
    }

    private SideEntry EntryOf(SideRow row, EntryLayout layout)
    {
        // Without a header, a vertex of a total coloring may leave out its empty target.
        bool lacksTarget =
            table.Header is null && items.Problem.Kind == ProblemKind.Total && row.Width == layout.Target + 1;
        return lacksTarget
            ? items.EntryOf(row, row[layout.Source], "", row[layout.Target])
            : items.EntryOf(row, row[layout.Source], row[layout.Target], row[layout.Values[0]]);
    }
}
