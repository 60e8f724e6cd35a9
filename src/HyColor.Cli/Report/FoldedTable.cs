namespace HyColor.Cli.Report;

/// <summary>A table that may be long. Its later rows are folded away on a screen, and printed like the rest.</summary>
internal static class FoldedTable
{
    private const int RowsBeforeFold = 30;

    /// <summary>Even with the longest names, so many rows leave the page within its size.</summary>
    private const int MostRows = 1000;

    public static void Write<T>(Html page, IReadOnlyList<T> rows, Action writeHeadings, Action<T> writeCells)
    {
        if (rows.Count == 0)
            return;
        WriteRows(rows.Take(RowsBeforeFold));
        if (rows.Count > RowsBeforeFold)
        {
            page.Add($"<details><summary>{rows.Count - RowsBeforeFold:N0} more</summary>");
            WriteRows(rows.Take(RowsBeforeFold..MostRows));
            page.Add($"</details>");
        }

        if (rows.Count > MostRows)
            page.Add($"<p><small>To keep this page small, the last {rows.Count - MostRows:N0} are not listed.</small>");

        void WriteRows(IEnumerable<T> part)
        {
            page.Add($"<table><thead><tr>");
            writeHeadings();
            page.Add($"<tbody>");
            foreach (T row in part)
            {
                page.Add($"<tr>");
                writeCells(row);
            }

            page.Add($"</table>");
        }
    }
}
