namespace HyColor.Formats.Tables;

/// <summary>
/// Finds the signs that no shape fits all rows of a file: it has several tables, or its cells are no names. Any offer
/// would then be wrong, so the refusal says what to change in the file.
/// </summary>
internal static class Misfits
{
    /// <summary>The fit that refuses the table, or null.</summary>
    public static Fit? Find(Table body)
    {
        if (body.IsFromRecords || body.HasKeyedLists || body.RowCount == 0)
            return null;
        if (FirstHeading(body) is >= 0 and int heading)
        {
            return Refusal(heading, "The file is not one table: it has sections or blocks under headings. "
                + "Save just the rows that give the conflicts, each with its names on one line.");
        }

        Table top = body.Slice(0, HeaderSearch.SampleRows);
        if (body.Header.Length == 0 && 2 * top.CountRows(IsBracketed) >= top.RowCount)
            return Refusal(0, "Brackets around a row would become part of its names. Remove them.");
        bool hasEdgesInCells = body is { Width: 1, RowCount: > 2 } or { Width: > 3, RowCount: 1 }
            ? body.Header.Length == 0 && body.AllRows(row => body.AllCells(row, 0, HasSign))
            : 2 * top.CountRows(row => top.AllCells(row, 0, HasArrow)) > top.RowCount;
        return hasEdgesInCells
            ? Refusal(0, "Each cell seems to be an edge. Put one on a line, with a space or a comma between its ends.")
            : null;

        Fit Refusal(int row, string cause) =>
            new(null, Support.Marks, cause) { IsDoubted = true, Line = body.Line(row) };

        bool HasSign(int cell) => body.Pool[cell][1..].ContainsAny("->:"u8);

        bool HasArrow(int cell) => !body.Pool[cell].Contains((byte)' ')
            && (body.Pool[cell].IndexOf("--"u8) > 0 || body.Pool[cell].IndexOf("->"u8) > 0);

        bool IsBracketed(int row)
        {
            ReadOnlySpan<byte> first = body.Pool[body[row, 0]], last = body.Pool[body[row][^1]].TrimEnd((byte)'.');
            bool opens = body[row].Length == 1
                ? first is [(byte)'(' or (byte)'[', ..]
                : first.ContainsAny("(["u8) && !first.ContainsAny(")]"u8);
            return opens && last is [.., (byte)')' or (byte)']'];
        }
    }

    /// <summary>The row of a second header, or of the first of several headings among the rows; or -1.</summary>
    private static int FirstHeading(Table body)
    {
        int header =
            body.FindRow(row => row > 1 && body.IsAboveGap(row - 1) && row + 2 < body.RowCount && IsHeader(row));
        if (header >= 0 || body.RowCount < 4 || !body.AnyRow(body.IsLone))
            return header;

        int[] uses = body.CountUses();
        bool alternates = body.RowCount >= 2 * TableProfile.EnoughRows
            && body.AllRows(row => row % 2 == 0 ? IsAlone(row) : uses[body.Opening(row)] > 1 || !body.IsLone(row));

        // One plain name after a gap may well be an isolated vertex, so it takes three, or two in brackets.
        int headings = body.CountRows(IsHeading) + (IsAlone(0) || body.Header.Length > 0 ? 1 : 0);
        return headings >= (IsMarked(0) ? 2 : 3) ? body.FindRow(IsHeading) : -1;

        bool IsHeader(int row) => !body.IsLone(row) && body.AllCells(row, 0, cell =>
            !body.Pool.HasDigit(cell) && HeaderWords.RoleOf(body.Pool.Text(cell)) != Role.Unknown);

        bool IsHeading(int row) => row > 0 && row + 1 < body.RowCount && IsAlone(row)
            && (alternates || IsMarked(row) || body.IsAboveGap(row - 1) && !body.IsAboveGap(row));

        // A heading is the only cell of its row, and stands nowhere else.
        bool IsAlone(int row) => body.IsLone(row) && uses[body.Opening(row)] == 1;

        bool IsMarked(int row) => body.Pool[body.Opening(row)] is [(byte)'[', .., (byte)']'];
    }
}
