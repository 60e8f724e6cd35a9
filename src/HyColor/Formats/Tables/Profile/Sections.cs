namespace HyColor.Formats.Tables;

/// <summary>Finds the signs that a file is several tables or blocks, so that no shape fits all its rows.</summary>
internal static class Sections
{
    /// <summary>The line of the first heading among the rows, or null if they are one table.</summary>
    public static long? FirstHeading(Table body)
    {
        if (body.IsFromRecords || body.HasKeyedLists || body.RowCount < 4 || body.FindRow(body.IsLone) < 0)
            return null;
        int[] uses = body.CountUses();
        bool alternates = body.RowCount >= 2 * TableProfile.EnoughRows
            && body.AllRows(row => row % 2 == 0 ? IsAlone(row) : uses[body.Opening(row)] > 1 || !body.IsLone(row));
        Table headings = body.Where(row => row > 0 && row + 1 < body.RowCount && IsAlone(row)
            && (alternates || IsMarked(row) || body.IsAboveGap(row - 1) && !body.IsAboveGap(row)));
        bool opensWithHeading = IsAlone(0) || body.Header.Length > 0;
        return headings.RowCount >= (opensWithHeading ? 1 : 2) + (IsMarked(0) ? 0 : 1) ? headings.Line(0) : null;

        // A heading is the only cell of its row, and stands nowhere else.
        bool IsAlone(int row) => body.IsLone(row) && uses[body.Opening(row)] == 1;

        bool IsMarked(int row) => body.Pool[body.Opening(row)] is [(byte)'[', .., (byte)']'];
    }
}
