using HyColor.Formats.Text;
using static HyColor.Formats.Tables.HeaderWords;

namespace HyColor.Formats.Tables;

/// <summary>
/// Undoes what reports and people do to rows, whatever their shape: a name written once above its rows, a full stop
/// after each list, a name in two columns. So no shape has to know of these.
/// </summary>
internal static class Tidying
{
    /// <summary>What stands between the titles of a first and a last name that were joined.</summary>
    public const string Joint = " + ";

    /// <summary>A few blanks are missing names, and no way of writing the table.</summary>
    private const int RowsPerBlank = 8;

    /// <summary>R writes the numbers of the rows without a title above them.</summary>
    public static void SkipRowNumbers(Frame frame)
    {
        Table body = frame.Body;
        bool lacksTitle = frame.HeaderLine > 0 && body.AllRows(row => body[row].Length == body.Header.Length + 1);
        if (body.StartsWithQuote && lacksTitle && body.Column(0).IsCounter)
            frame.ShiftHeader();
    }

    /// <summary>Drops a first line that only counts the rows of names below it.</summary>
    public static void DropCount(Frame frame)
    {
        Table body = frame.Body;
        bool isCount = body.RowCount > 2 && body.IsLone(0) && body.Pool.WholeValue(body[0, 0]) == body.RowCount - 1;
        if (!isCount || body.AnyRow(row => row > 0 && body.Pool.HasDigit(body[row, 0])))
            return;
        frame.Warnings.Add(((Message)$"Line {body.Line(0)} was read as the number of rows.").ToString());
        frame.Rewrite(body.Slice(1));
    }

    /// <summary>Takes off a semicolon that ends every row, or a full stop if the names stand without it too.</summary>
    public static void DropEndMarks(Frame frame)
    {
        Table body = frame.Body;
        byte mark = body.RowCount > 0 ? LastCell(0)[^1] : default;
        if (mark is not ((byte)';' or (byte)'.') || !body.AllRows(row => LastCell(row)[^1] == mark))
            return;
        if (mark == '.' && !body.AnyRow(row => body.Pool.Cells.Find(LastCell(row)[..^1]) >= 0))
            return;
        frame.Rewrite(body.Edit((row, cells) => cells[^1] = body.Pool.Cells.Add([.. LastCell(row)[..^1]])));

        ReadOnlySpan<byte> LastCell(int row) => body.Pool[body[row][^1]];
    }

    /// <summary>A key and its printed list, as in <c>a ['b', 'c']</c>, fall apart at the list's commas.</summary>
    public static void DropListBrackets(Frame frame)
    {
        Table body = frame.Body;
        if (!body.AllRows(row => body.Pool[body[row][^1]][^1] == ']') || !body.AnyRow(IsCutUp))
            return;
        frame.Rewrite(body.Edit((row, cells) =>
        {
            for (int column = 0; column < cells.Length; column++)
            {
                string[] parts = [.. body.Text(row, column).Split('[', 2).Select(part => part.Trim(' ', ']', '\''))];
                string key = parts[0].TrimEnd(':', '-', '>', '=', ' ');
                cells[column] = body.Pool.Add(parts is [not "", var name] ? $"{key}: {name}".Trim() : parts[^1]);
            }
        }));

        bool IsCutUp(int row) =>
            body.Pool[body[row, 0]] is not [(byte)'[', ..] && !body.Pool[body[row][^1]].Contains((byte)'[');
    }

    /// <summary>Reports and pivot tables write a name once, and leave the cells below it blank.</summary>
    public static void FillDown(Frame frame)
    {
        Table body = frame.Body;
        int first = Frame.LeadingColumns(body).First;
        if (body.RowCount == 0 || body[0, first] == Table.Blank)
            return;
        int blanks = body.CountRows(row => body[row, first] == Table.Blank);
        bool isWrittenOnce = RowsPerBlank * blanks >= body.RowCount && body.Column(first).IsUnique;
        if (!isWrittenOnce || TableProfile.Series(body) is [var start, _, _, ..] && start == first)
            return;

        // Lines that are only indented are longer than the others, and isolated vertices stand nowhere else.
        int[] uses = body.CountUses();
        bool areIndented =
            body.Header.Length == 0 && body.Where(row => body[row, first] != Table.Blank).Width < body.Width;
        if (areIndented || body.AllRows(row => body[row, first] != Table.Blank || uses[body.Opening(row)] == 1))
            return;
        int[] above = [];
        frame.Rewrite(body.Edit((_, cells) =>
        {
            int end = Math.Min(above.Length, cells.Length);
            for (int column = first; column < end && cells[column] == Table.Blank; column++)
                cells[column] = above[column];
            above = cells;
        }));
        frame.Warnings.Add($"Column {frame.NameOf(first)} is blank in {Message.Count(blanks, "row")}. "
            + "There it was read as in the row above.");
    }

    /// <summary>Joins first and last names, since either alone would make several people one.</summary>
    /// <param name="frame">The table.</param>
    /// <param name="isWanted">Whether to join the two columns that start at this one.</param>
    public static void JoinNames(Frame frame, Predicate<int> isWanted)
    {
        Table body = frame.Body;
        string[] titles = [.. body.Header];
        List<int> lefts = [];
        for (int left = 0; left + 1 < Math.Min(titles.Length, TableProfile.MaxColumns) && titles.Length > 2; left++)
        {
            if (NamePart(titles[left]) * NamePart(titles[left + 1]) != -1 || !isWanted(left))
                continue;
            lefts.Add(left);
            titles[left] += Joint + titles[left + 1];
            titles[left + 1] = "";
        }

        if (lefts.Count > 0)
            frame.Rewrite(body.Edit(Join) with { Header = titles });

        void Join(int row, int[] cells)
        {
            foreach (int left in lefts.Where(left => left + 1 < cells.Length))
            {
                cells[left] = body.Pool.Add($"{body.Text(row, left)} {body.Text(row, left + 1)}".Trim());
                cells[left + 1] = Table.Blank;
            }
        }
    }

    /// <summary>Drops a column that only says how many names follow it.</summary>
    public static Table WithoutCounts(Table table)
    {
        foreach (int column in (int[])[0, 1])
        {
            bool counts =
                table.AllRows(row => table.Pool.WholeValue(table[row, column]) == table[row].Length - column - 1);
            if (counts && table.Column(column).Distinct > 2)
                return table.Choose([.. Enumerable.Range(0, table.Width).Where(other => other != column)]);
        }

        return table;
    }

    /// <summary>The table with blanks for what fills up short lists: NA, or a repeated 0 or -1.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="firstColumn">Where the lists start.</param>
    public static Table Unpadded(Table table, int firstColumn)
    {
        HashSet<int> padding = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            int last = table[row][^1];
            bool isFiller = table[row] is [.., var before, _] && before == last && table.Pool.Text(last) is "0" or "-1";
            if (table[row].Length > firstColumn && (isFiller || table.Pool.IsPlaceholder(last)))
                padding.Add(last);
        }

        padding.RemoveWhere(cell => table.Pool.Text(cell) is "NA" or "Na" or "Nan" or "0" or "-1" && IsName(cell));
        return padding.Count == 0 ? table : table.Edit((_, cells) =>
        {
            foreach (int cell in padding)
                cells.AsSpan().Replace(cell, Table.Blank);
        });

        // NA, Na or Nan is a name, of Namibia, sodium or a person, if it heads a row or other names follow it.
        bool IsName(int cell) => table.AnyRow(row => table[row].IndexOf(cell) is >= 0 and int column
            && (column < firstColumn || !padding.Contains(table[row][^1])));
    }
}
