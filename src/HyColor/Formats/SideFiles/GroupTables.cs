using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using HyColor.Storage;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// Reads the side files that put items in groups: those that go together, and those of which one is colored.
/// </summary>
internal sealed class GroupTables(TextInput input, ColoringProblem problem)
{
    /// <summary>Each row lists items, and an edge takes two cells.</summary>
    public List<int[]> ReadTogether()
    {
        var table = new SideTable(input, SideKind.Together);
        string[] header = [];
        bool[] isNote = [];
        List<int[]> rows = [];
        foreach (SideRow row in table.Rows())
        {
            SideEntry[] entries = EntriesOf(row, isNote);
            bool namesItem = Array.Exists(entries, entry => entry.FindIn(problem) >= 0);
            bool isTitle = row.IsLone || row.Table.IsAboveGap(row.Index) && !IsKnown(row);
            if (!namesItem && (row.LooksLikeComment || row.Cells.SequenceEqual(header)))
                continue;
            if (namesItem || rows.Count > 0 || header.Length > 0 && !isTitle)
            {
                rows.Add(Array.ConvertAll(entries, Find));
                continue;
            }

            if (!row.IsLone && !IsKnown(row))
                input.Warn($"{input.Name}: line {row.Line} names no item, and was read as a header.");
            header = isTitle ? header : row.Cells;
            isNote = isTitle ? isNote : FindNotes(row);
        }

        if (!rows.Exists(row => row.Length > 1))
            input.Warn($"{input.Name} keeps nothing together.");
        return rows.FindAll(row => row.Length > 0);
    }

    /// <summary>Rows of an item and its group.</summary>
    public List<int[]> ReadOneOf()
    {
        OrderedDictionary<string, List<int>> groups = [];
        foreach (SideEntry entry in new TableEntries(input, problem, SideKind.OneOf).Read())
        {
            int item = Find(entry);
            string group = CanonicalText.Key(VertexNames.WithoutPadding(entry.Value).ToString());
            if (group == "")
            {
                throw input.FaultAt(
                    entry.Line, "The group is missing. Each row should be a name and its group, such as 'a,1'.");
            }

            groups.TryAdd(group, []);
            groups[group].Add(item);
        }

        if (!groups.Values.Any(members => members.Count > 1))
        {
            input.Warn(
                $"{input.Name} has no group of several. Each row should be a name and its group, such as 'a,1'.");
        }

        return [.. groups.Values.Select(members => members.ToArray())];
    }

    private static bool IsKnown(SideRow row) => Array.Exists(row.Cells, title => HeaderWords.Stem(title) is var stem
        && (HeaderWords.IsKind(stem) || EndWords.IsNoun(stem) || stem is "choice" or "together" or "source" or "with"));

    /// <summary>The columns that a header marks as notes, and in which no item stands.</summary>
    private bool[] FindNotes(SideRow header)
    {
        Table below = header.Table.Slice(header.Index + 1);
        string[] titles = header.Cells;

        // Among numbered items, the number of a group would pass for one of them.
        if (Array.Find(titles, title => HeaderWords.Subject(title) is "group" or "set") is { } group
            && titles.Count(title => HeaderWords.Stem(title) == HeaderWords.Stem(group)) == 1
            && problem.ItemNoun(1) != "group")
        {
            throw input.FaultAt(header.Line, $"Column {group.AsSpan()} would be read as items. List those that "
                + $"share a color in one row, without a name for the row.");
        }

        bool[] isNote = [.. titles.Select((title, column) => HeaderWords.RoleOf(title) == Role.Attribute
            && (below.Column(column).IsNumeric
                || below.AllRows(row => problem.Names.FindLeniently(below.Text(row, column)) < 0)))];
        SideTable.WarnOfUnread(
            input, titles.Where((_, column) =>
                isNote[column] && below.Column(column).Filled > 0).Select(Message.Quoted));
        return isNote;
    }

    private SideEntry[] EntriesOf(SideRow row, bool[] isNote)
    {
        IEnumerable<string> cells = row.Cells.Where((_, column) => column >= isNote.Length || !isNote[column]);
        if (problem.Kind != ProblemKind.Total)
            cells = cells.Where(cell => cell != "").SelectMany(NamesIn);
        return [.. cells.Select(cell => SideEntry.Unguarded(cell, problem, input))
            .Chunk(problem.Items.HasEdgeItems ? 2 : 1)
            .Where(ends => ends[0] != "")
            .Select(ends => new SideEntry(ends[0], ends is [_, not "" and var target] ? target : null, "", row.Line))];
    }

    /// <summary>A cell that is no name may be a list of them.</summary>
    private string[] NamesIn(string cell)
    {
        const StringSplitOptions Filled = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] parts = cell.Split([',', ';', '|', '\n'], Filled);
        return parts.Length > 1 && !IsName(cell) && Array.TrueForAll(parts, IsName) ? parts : [cell];

        bool IsName(string text) => problem.Names.FindLeniently(text) >= 0;
    }

    private int Find(SideEntry entry) =>
        entry.FindIn(problem) is >= 0 and int item ? item : throw input.FaultAt(entry.Line, entry.AbsenceFrom(problem));
}
