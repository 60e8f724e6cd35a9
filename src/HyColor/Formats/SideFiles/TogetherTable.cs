using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.SideFiles;

/// <summary>Reads rows that each list items which share a color. An edge takes two cells.</summary>
internal sealed class TogetherTable(TextInput input, ColoringProblem problem)
{
    private static readonly SideKind Kind = new("", ["together"], []);

    private readonly ItemCells items = new(input, problem);

    public List<int[]> Read()
    {
        var table = new SideTable(input, Kind, SupportOf, NamesItem);
        int[] notes = FindNotes(table);
        List<int[]> rows =
            [.. table.DataRows(MayBeTitle).Select(row => EntriesOf(row, notes).Select(items.Find).ToArray())];
        if (!rows.Exists(row => row.Length > 1))
            input.Warn($"{input.Name} keeps nothing together.");
        return rows.FindAll(row => row.Length > 0);
    }

    private static bool HasKnownWord(SideRow row) => row.Cells.Select(Stem).Any(stem =>
        IsKind(stem) || EndWords.IsNoun(stem) || stem is "choice" or "together" or "source" or "with");

    private static bool MayBeTitle(SideRow row) => row.IsLone || row.IsAboveGap && !HasKnownWord(row);

    private bool NamesItem(SideRow row) => EntriesOf(row, notes: []).Any(entry => entry.FindIn(problem) >= 0);

    private Support SupportOf(SideRow row) => MayBeTitle(row) || row.LooksLikeComment || NamesItem(row) ? Support.None
        : HasKnownWord(row) ? Support.Columns
        : Support.Position;

    /// <summary>The columns that the header marks as notes, and in which no item stands.</summary>
    private int[] FindNotes(SideTable table)
    {
        if (table.Header is not { } header)
            return [];

        // Among numbered items, the number of a group would pass for one of them.
        if (Array.Find(table.Titles, title => Subject(title) is "group" or "set") is { } group
            && table.Titles.Count(title => Stem(title) == Stem(group)) == 1
            && problem.ItemNoun(1) != "group")
        {
            throw input.FaultAt(header.Line, $"Column {group.AsSpan()} would be read as items. List those that "
                + $"share a color in one row, without a name for the row.");
        }

        Table body = table.Body;
        ILookup<bool, int> isNote = Enumerable.Range(0, header.Width).ToLookup(column =>
            RoleOf(header[column]) == Role.Attribute
            && (body.Column(column).IsNumeric || body.AllRows(row => !items.IsName(body.Text(row, column)))));
        table.WarnOfUnread([.. isNote[false]]);
        return [.. isNote[true]];
    }

    private IEnumerable<SideEntry> EntriesOf(SideRow row, int[] notes)
    {
        // In a total coloring, an empty cell is the missing second end of a vertex.
        IEnumerable<string> cells = row.Cells.Where((_, column) => !notes.Contains(column));
        if (problem.Kind != ProblemKind.Total)
            cells = cells.Where(cell => cell != "").SelectMany(NamesIn);
        return cells.Chunk(items.CellsPerItem).Where(ends => ends[0] != "")
            .Select(ends => items.EntryOf(row, ends[0], ends.ElementAtOrDefault(1) ?? ""));
    }

    /// <summary>A cell that is no name may be a list of them.</summary>
    private string[] NamesIn(string cell)
    {
        const StringSplitOptions Filled = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] parts = cell.Split([',', ';', '|', '\n'], Filled);
        return parts.Length > 1 && !items.IsName(cell) && Array.TrueForAll(parts, items.IsName) ? parts : [cell];
    }
}
