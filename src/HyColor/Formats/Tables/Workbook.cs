using System.Text;
using ExcelDataReader;
using HyColor.Formats.Text;

namespace HyColor.Formats.Tables;

/// <summary>A sheet of a workbook.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="Table">Its cells by their stored values, or null if it is hidden or another was asked for.</param>
internal sealed record Sheet(string Name, Table? Table)
{
    /// <summary>The first cell that holds an error such as #REF!, or null.</summary>
    public string? FirstError { get; init; }

    /// <summary>The filled rows and columns that the sheet hides, each as "row 3" or "column B".</summary>
    public List<string> Hidden { get; init; } = [];

    public Spelling Spelling { get; init; } = new();

    /// <summary>
    /// Call it for the sheet that is chosen. An error stands where a name or a mark was meant to, and a person who
    /// has filtered a sheet may expect that only the rows on show are read.
    /// </summary>
    public void RequireValues(TextInput input)
    {
        if (FirstError is not null)
        {
            throw input.FaultAt(
                null, $"Cell {FirstError} of the sheet {Name.AsSpan()} holds an error. Mend or clear it.");
        }

        input.Spelling = Spelling;
        if (Hidden.Count > 0)
        {
            input.Warn($"What is hidden in the sheet {Name.AsSpan()} was read like the rest: {Message.Joined(Hidden)}. "
                + $"To leave it out, copy what is shown to another sheet.");
        }
    }
}

/// <summary>Reads .xlsx and .xls files. Nothing else names ExcelDataReader, so it loads only when one is met.</summary>
internal static class Workbook
{
    /// <summary>All sheets. Those that are shown are read, or else just the one that is named.</summary>
    public static List<Sheet> Read(TextInput input, string? wanted)
    {
        // The reader asks for Windows-1252 by number, which .NET knows only after this.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        List<Sheet> sheets = [];
        try
        {
            input.Workbook!.Position = 0;
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(input.Workbook, new() { LeaveOpen = true });
            do
            {
                bool isRead = wanted is null
                    ? reader.VisibleState is null or "visible" || reader.ResultsCount == 1
                    : wanted.Trim().Equals(reader.Name?.Trim(), StringComparison.OrdinalIgnoreCase);
                sheets.Add(isRead ? ReadSheet(input, reader) : new(reader.Name ?? "", null));
            }
            while (reader.NextResult());
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException)
        {
            throw input.FaultAt(null, "The workbook has a password. Save a copy without it.");
        }
        catch (Exception error)
            when (error is not (InputException or OperationCanceledException or OutOfMemoryException))
        {
            // The reader throws all kinds of exceptions on damaged data.
            throw new InputException(input.Name, null,
                "The file is damaged or cut short, or an office document that is no workbook.", error);
        }

        if (wanted is null || sheets.Exists(sheet => sheet.Table is not null))
            return sheets;
        string names = string.Join(", ", sheets.Select(sheet => Message.Quoted(sheet.Name)));
        throw input.FaultAt(null, $"The workbook has no sheet {wanted.AsSpan()}. It has {names}.");
    }

    private static Sheet ReadSheet(TextInput input, IExcelDataReader reader)
    {
        string name = reader.Name ?? "";
        var survey = new SheetSurvey(input, name, reader.RowCount, reader.FieldCount);
        var merged = new MergedCells(reader.MergeCells ?? []);
        var table = new Table(new(new()), Table.NoSeparator);
        var spelling = new Spelling(input.Spelling);
        string? firstError = survey.FirstError;
        List<string> hidden = [];
        int[] cells = new int[survey.Columns];
        for (int row = 0; row < survey.Rows && reader.Read(); row++)
        {
            input.Canceled.ThrowIfCancellationRequested();
            for (int column = 0; column < cells.Length; column++)
            {
                object? value = reader.GetValue(column);
                cells[column] = value is null ? Table.Blank : table.Pool.Add(spelling.Add(value, FormatOf(column)));
                if (value is null && reader.GetCellError(column) is not null)
                    firstError ??= SheetSurvey.Address(row, column);
            }

            if (reader.RowHeight == 0 && cells.ContainsAnyExcept(Table.Blank))
                hidden.Add(FormattableString.Invariant($"row {row + 1}"));
            merged.Spread(row, cells);
            table.Add(cells);
            table.EndRow(row + 1);
        }

        IEnumerable<int> hiddenColumns = merged.FilledColumns.Where(column => reader.GetColumnWidth(column) == 0);
        hidden.InsertRange(0, hiddenColumns.Select(column => "column " + SheetSurvey.Letters(column)));
        return new(name, table.Finish()) { FirstError = firstError, Hidden = hidden, Spelling = spelling };

        // The built-in formats 14 and 22 show a date in the way of the machine, which the file does not tell.
        string FormatOf(int column) => reader.GetNumberFormatIndex(column) is 14 or 22
            ? ""
            : reader.GetNumberFormatString(column, provider: null) ?? "";
    }

    /// <summary>A file has the value of merged cells only in the first of them. This gives it to the others.</summary>
    private sealed class MergedCells(CellRange[] ranges)
    {
        private readonly ILookup<int, CellRange> byFirstRow = ranges.ToLookup(range => range.FromRow);
        private readonly List<(CellRange Range, int Cell)> open = [];
        private bool[] isFilled = [];

        /// <summary>The columns that have a value of their own in the rows so far.</summary>
        public IEnumerable<int> FilledColumns => Enumerable.Range(0, isFilled.Length).Where(column => isFilled[column]);

        /// <summary>
        /// A value holds for all its rows. It holds for its further columns if it has a label to its left and they
        /// have something above, as a mark in a table does. So a title, a total or a wide column stays one cell.
        /// </summary>
        public void Spread(int row, int[] cells)
        {
            Array.Resize(ref isFilled, cells.Length);
            open.RemoveAll(merge => merge.Range.ToRow < row);
            foreach (CellRange range in byFirstRow[row].Where(range => range.FromColumn < cells.Length))
                open.Add((range, cells[range.FromColumn]));
            foreach ((CellRange range, int cell) in open)
                cells[range.FromColumn] = cell;

            int label = cells.IndexOfAnyExcept(Table.Blank);
            foreach ((CellRange range, int cell) in open.Where(merge => merge.Range.FromColumn > label))
            {
                for (int column = range.FromColumn + 1; column <= range.ToColumn && column < cells.Length; column++)
                {
                    if (isFilled[column] && cells[column] == Table.Blank)
                        cells[column] = cell;
                }
            }

            for (int column = 0; column < cells.Length; column++)
                isFilled[column] |= cells[column] != Table.Blank;
        }
    }
}
